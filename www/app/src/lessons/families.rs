//! The paper's two families of games that need much memory.

use std::ops::RangeInclusive;

use casement::internal::game::Sketch;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    /// Figure 4, by ℓ: Player 1 needs ℓ − 1 states.
    HerMemory,
    /// Figure 5, by k and ℓ: Player 2 needs k + 1 states.
    HisMemory,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parameter {
    pub symbol: &'static str,
    pub value: usize,
    /// As far as the game stays legible.
    pub range: RangeInclusive<usize>,
}

impl Family {
    /// With the values that a step starts with.
    pub fn parameters(self) -> Vec<Parameter> {
        let parameter = |symbol, value, range| Parameter { symbol, value, range };
        match self {
            Self::HerMemory => vec![parameter("ℓ", 4, 2..=7)],
            Self::HisMemory => vec![parameter("k", 2, 1..=5), parameter("ℓ", 3, 2..=6)],
        }
    }

    /// Reads the parameters off a game's vertices, so that undo and links need not know of them.
    pub fn parameters_of(self, sketch: &Sketch) -> Vec<Parameter> {
        let count = |letter| {
            sketch.vertices.iter().filter(|vertex| vertex.name.starts_with(letter)).count()
        };
        let values = match self {
            Self::HerMemory => vec![count('u')],
            Self::HisMemory => vec![count('a'), count('c') + 1],
        };
        let with_value = |(parameter, value): (Parameter, usize)| Parameter {
            value: value.clamp(*parameter.range.start(), *parameter.range.end()),
            ..parameter
        };
        self.parameters().into_iter().zip(values).map(with_value).collect()
    }

    /// Takes the parameters in the order of [`Self::parameters`].
    pub fn text(self, parameters: &[Parameter]) -> String {
        match self {
            Self::HerMemory => her_memory(parameters[0].value),
            Self::HisMemory => his_memory(parameters[0].value, parameters[1].value),
        }
    }
}

#[derive(Default)]
struct Lines {
    player1: String,
    player2: String,
    edges: String,
    places: String,
}

impl Lines {
    fn vertex(&mut self, name: &str, is_hers: bool, x: usize, y: usize) {
        *if is_hers { &mut self.player1 } else { &mut self.player2 } += &format!(" {name}");
        self.places += &format!("at {name} {x} {y}\n");
    }

    /// With no bend, the drawing finds its own way.
    fn edge(&mut self, from: &str, to: &str, payoff: isize, bend: isize) {
        let bend = if bend == 0 { String::new() } else { format!(" bend={bend}") };
        self.edges += &format!("{from} -> {to} {payoff}{bend}\n");
    }

    fn finish(self, title: &str, length: usize, start: &str) -> String {
        let Self { player1, player2, edges, places } = self;
        format!(
            "title: {title}\nwindow: {length}\nstart: {start}\n\nplayer1:{player1}\nplayer2:{player2}\n\n{edges}\n{places}"
        )
    }
}

fn her_memory(length: usize) -> String {
    const COLUMN: usize = 120;
    const ROW: usize = 100;
    let mut lines = Lines::default();
    let (paths, middle) = (length - 1, (length - 2) * ROW / 2);
    let fork = format!("u{paths}");
    lines.vertex("u0", false, 0, middle);
    for i in 1..=paths {
        let (debt, u) = (i as isize, format!("u{i}"));
        lines.vertex(&u, true, i * COLUMN, middle);
        lines.edge("u0", &u, -debt, if i == 1 { 0 } else { -(76 - 80 / debt) });
        if i < paths {
            lines.edge(&u, &format!("u{}", i + 1), 0, 0);
        }
    }
    let gap = 10 * (paths - 1);
    for i in 1..=paths {
        let mut from = fork.clone();
        for j in 1..=paths {
            let to = if j == paths { "v".into() } else { format!("p{i}_{j}") };
            if j < paths {
                lines.vertex(&to, true, (paths + j) * COLUMN + gap, (i - 1) * ROW);
            }
            lines.edge(&from, &to, if i == j { i as isize } else { 0 }, 0);
            from = to;
        }
    }
    lines.vertex("v", true, 2 * (paths * COLUMN + gap), middle);
    lines.edge("v", "u0", 0, if length > 4 { -75 } else { -60 });
    lines.finish(&format!("Player 1 needs memory (Figure 4, window {length})"), length, "u0")
}

fn his_memory(columns: usize, length: usize) -> String {
    const COLUMN: usize = 220;
    // More columns have more edges to keep apart.
    let depth = if columns > 3 { 280 } else { 220 };
    let mut lines = Lines::default();
    let name = |letter: char, index: usize| format!("{letter}{index}");
    for p in 1..=columns {
        let (a, b) = (name('a', p), name('b', p));
        lines.vertex(&a, true, (p - 1) * COLUMN, 0);
        lines.vertex(&b, false, (p - 1) * COLUMN, depth);
        (p..=columns).for_each(|r| lines.edge(&a, &name('b', r), -1, if r == p { 10 } else { 0 }));
        if p > 1 {
            lines.edge(&a, &name('a', p - 1), 1, 0);
            lines.edge(&a, &name('b', p - 1), 1, 0);
        }
        lines.edge(&b, &name('c', length - 1), 0, -8 * (columns - p) as isize);
        lines.edge(&b, &a, 1, 10);
    }
    let (right, last) = ((columns - 1) * COLUMN + 160, length - 1);
    for p in 1..=last {
        let (x, y) = match p {
            _ if last == 1 => (right + 60, depth + 100),
            1 => (right, depth / 2),
            _ if p == last => (right, depth + 100),
            _ => (right + 140, 3 * depth / 4 + 50 + 130 * (p - 2) - 65 * (last - 3)),
        };
        lines.vertex(&name('c', p), true, x, y);
        if p > 1 {
            lines.edge(&name('c', p), &name('c', p - 1), 0, 0);
        }
    }
    lines.edge("c1", &name('a', columns), 1, 0);
    lines.edge("c1", &name('b', columns), 1, 0);
    lines.finish(
        &format!("Player 2 needs memory (Figure 5, k = {columns}, window {length})"),
        length,
        "a1",
    )
}
