//! A model as it is written.

use super::block::Block;
use super::error::{Checked, Fault, Origin, Span};
use super::expression::{self, Expression, Form};
use super::lexer::{Kind, Token, Tokens};
use super::system::{self, System};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModelType {
    Dtmc,
    Mdp,
    Smg,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Bool,
    Int,
    Double,
}

#[derive(Default)]
pub struct Source<'a> {
    pub model_type: Option<ModelType>,
    pub constants: Vec<Constant<'a>>,
    pub formulas: Vec<(Token<'a>, Expression<'a>)>,
    pub labels: Vec<(Token<'a>, Expression<'a>)>,
    pub globals: Vec<Declaration<'a>>,
    pub modules: Vec<Module<'a>>,
    pub initial: Option<Expression<'a>>,
    pub players: Vec<Player<'a>>,
    pub rewards: Vec<Structure<'a>>,
    pub systems: Vec<System<'a>>,
}

pub struct Constant<'a> {
    pub name: Token<'a>,
    pub of_type: Type,
    pub value: Option<Expression<'a>>,
}

pub struct Declaration<'a> {
    pub name: Token<'a>,
    pub range: Range<'a>,
    pub initial: Option<Expression<'a>>,
}

pub enum Range<'a> {
    Bool,
    Int,
    Between(Expression<'a>, Expression<'a>),
}

pub struct Module<'a> {
    pub name: Token<'a>,
    pub body: Body<'a>,
}

pub enum Body<'a> {
    Written(Vec<Declaration<'a>>, Vec<Command<'a>>),
    /// Another module, with each old name and its new one.
    Renamed(Token<'a>, Vec<(Token<'a>, Token<'a>)>),
}

pub struct Command<'a> {
    /// Empty if it has none.
    pub action: &'a str,
    pub guard: Expression<'a>,
    pub updates: Vec<Update<'a>>,
    pub span: Span,
}

pub struct Update<'a> {
    pub probability: Expression<'a>,
    pub assignments: Vec<(Token<'a>, Expression<'a>)>,
}

pub struct Player<'a> {
    pub name: Token<'a>,
    pub modules: Vec<Token<'a>>,
    pub actions: Vec<Token<'a>>,
}

pub struct Structure<'a> {
    pub name: Option<Token<'a>>,
    pub items: Vec<Reward<'a>>,
}

pub struct Reward<'a> {
    /// None for a state's reward. Its text is empty for the commands without an action.
    pub action: Option<Token<'a>>,
    pub guard: Expression<'a>,
    pub amount: Expression<'a>,
}

const READ: &str = "give a dtmc, an mdp or a turn-based smg";
const STPG_AS_SMG: &str =
    "write smg in its place, and list each player's actions and modules in player … endplayer";

/// What a keyword shows a model to be, if it is of a kind that is not read.
pub fn other_kind(keyword: &str) -> Option<&'static str> {
    Some(match keyword {
        "ctmc" | "stochastic" => "continuous-time Markov chains (CTMCs)",
        "ctmdp" => "continuous-time Markov decision processes (CTMDPs)",
        "ma" => "Markov automata",
        "pta" | "clock" | "invariant" => "probabilistic timed automata (PTAs)",
        "popta" => "partially observable probabilistic timed automata (POPTAs)",
        "tptg" => "turn-based probabilistic timed games (TPTGs)",
        "pomdp" | "observables" | "observable" => "partially observable MDPs (POMDPs)",
        "csg" => "concurrent stochastic games (CSGs)",
        "idtmc" | "imdp" | "ipomdp" => "interval models",
        "stpg" => "stochastic two-player games (STPGs) in the PRISM language",
        "lts" => "labelled transition systems (LTSs)",
        _ => return None,
    })
}

fn refuse_other_kind(token: Token<'_>) -> Checked<()> {
    match other_kind(token.text) {
        Some(kind) if token.is("stpg") => Err(token.span.left_out(kind, STPG_AS_SMG)),
        Some(kind) if token.kind == Kind::Word => Err(token.span.left_out(kind, READ)),
        _ => Ok(()),
    }
}

pub fn parse(text: &str) -> Checked<Source<'_>> {
    let mut parser =
        Parser { tokens: Tokens::new(text, Origin::Model)?, source: Source::default() };
    while parser.tokens.peek().kind != Kind::End {
        parser.statement()?;
    }
    if parser.source.modules.is_empty() {
        return Err(Fault::of_model("the model has no module", "add one, as module … endmodule"));
    }
    Ok(parser.source)
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    source: Source<'a>,
}

impl<'a> Parser<'a> {
    fn statement(&mut self) -> Checked<()> {
        const WANTED: &str = "a keyword such as const, formula, module, label or rewards";
        let keyword = self.tokens.expect_kind(Kind::Word, WANTED)?;
        refuse_other_kind(keyword)?;
        let once = |is_second: bool, what: &str| {
            if is_second {
                Err(keyword.span.fault(format!("the model has {what} already"), "keep one"))
            } else {
                Ok(())
            }
        };
        let mut set_type =
            |model_type| once(self.source.model_type.replace(model_type).is_some(), "a type");
        match keyword.text {
            "dtmc" | "probabilistic" => set_type(ModelType::Dtmc)?,
            "mdp" | "nondeterministic" => set_type(ModelType::Mdp)?,
            "smg" => set_type(ModelType::Smg)?,
            "const" | "rate" | "prob" => self.constant(keyword)?,
            "formula" => {
                let formula = (self.name()?, self.definition()?);
                self.source.formulas.push(formula);
            }
            "label" => {
                let label = (
                    self.tokens.expect_kind(Kind::Quoted, "a name in double quotes")?,
                    self.definition()?,
                );
                self.source.labels.push(label);
            }
            "global" => {
                let variable = self.declaration()?;
                self.source.globals.push(variable);
            }
            "module" => self.module()?,
            "init" => {
                once(self.source.initial.is_some(), "an init … endinit")?;
                self.source.initial = Some(self.expression()?);
                Block { keyword: "init", name: None }.close(&mut self.tokens)?;
            }
            "player" => self.player()?,
            "rewards" => self.rewards()?,
            "system" => self.source.systems.push(system::parse(keyword, &mut self.tokens)?),
            word => {
                let cause =
                    format!("`{}` begins no statement", crate::format::diagnostic::excerpt(word));
                return Err(keyword.span.fault(cause, format!("write {WANTED}, in lower case")));
            }
        }
        Ok(())
    }

    fn expression(&mut self) -> Checked<Expression<'a>> {
        expression::parse(&mut self.tokens)
    }

    fn name(&mut self) -> Checked<Token<'a>> {
        const RESERVED: [&str; 12] = [
            "true",
            "false",
            "bool",
            "int",
            "double",
            "const",
            "formula",
            "init",
            "module",
            "endmodule",
            "endplayer",
            "rewards",
        ];
        if RESERVED.iter().any(|word| self.tokens.peek().is(word)) {
            return Err(self.tokens.unexpected("a name"));
        }
        self.tokens.expect_kind(Kind::Word, "a name")
    }

    /// `= expression;`
    fn definition(&mut self) -> Checked<Expression<'a>> {
        self.tokens.expect("=")?;
        let value = self.expression()?;
        self.tokens.expect(";").map(|()| value)
    }

    fn constant(&mut self, keyword: Token<'a>) -> Checked<()> {
        let has_type = self.tokens.ahead(1).kind == Kind::Word;
        let of_type = if !keyword.is("const")
            || has_type && ["double", "rate", "prob"].iter().any(|word| self.tokens.eat(word))
        {
            Type::Double
        } else if self.tokens.eat("bool") {
            Type::Bool
        } else {
            self.tokens.eat("int");
            Type::Int
        };
        let name = self.name()?;
        let value = if self.tokens.peek().is("=") {
            Some(self.definition()?)
        } else {
            self.tokens.expect(";").map(|()| None)?
        };
        self.source.constants.push(Constant { name, of_type, value });
        Ok(())
    }

    fn declaration(&mut self) -> Checked<Declaration<'a>> {
        let name = self.name()?;
        self.tokens.expect(":")?;
        refuse_other_kind(self.tokens.peek())?;
        let range = if self.tokens.eat("bool") {
            Range::Bool
        } else if self.tokens.eat("int") {
            Range::Int
        } else if self.tokens.eat("[") {
            let low = self.expression()?;
            self.tokens.expect("..")?;
            let high = self.expression()?;
            self.tokens.expect("]")?;
            Range::Between(low, high)
        } else {
            return Err(self.tokens.unexpected("bool, int or a range such as [0..3]"));
        };
        let initial = self.tokens.eat("init").then(|| self.expression()).transpose()?;
        self.tokens.expect(";")?;
        Ok(Declaration { name, range, initial })
    }

    fn module(&mut self) -> Checked<()> {
        let name = self.name()?;
        let block = Block { keyword: "module", name: Some(name) };
        let body =
            if self.tokens.eat("=") { self.renaming(block)? } else { self.written_body(block)? };
        self.source.modules.push(Module { name, body });
        Ok(())
    }

    fn renaming(&mut self, block: Block<'a>) -> Checked<Body<'a>> {
        let (base, mut pairs) = (self.name()?, Vec::new());
        self.tokens.expect("[")?;
        while pairs.is_empty() || self.tokens.eat(",") {
            let old = self.name()?;
            self.tokens.expect("=")?;
            pairs.push((old, self.name()?));
        }
        self.tokens.expect("]")?;
        block.close(&mut self.tokens)?;
        Ok(Body::Renamed(base, pairs))
    }

    fn written_body(&mut self, block: Block<'a>) -> Checked<Body<'a>> {
        let (mut variables, mut commands) = (Vec::new(), Vec::new());
        loop {
            if self.tokens.peek().is("[") {
                commands.push(self.command()?);
            } else if self.tokens.ahead(1).is(":") {
                variables.push(self.declaration()?);
            } else if block.try_close(&mut self.tokens)? {
                return Ok(Body::Written(variables, commands));
            } else {
                refuse_other_kind(self.tokens.peek())?;
                return Err(self.tokens.unexpected("a variable, a command or endmodule"));
            }
        }
    }

    /// `[name]`, or `[]`, which gives an empty text.
    fn action(&mut self) -> Checked<Token<'a>> {
        let bracket = self.tokens.peek();
        self.tokens.expect("[")?;
        let action =
            if self.tokens.peek().is("]") { Token { text: "", ..bracket } } else { self.name()? };
        if self.tokens.peek().is(",") {
            return Err(action
                .span
                .left_out("the lists of actions of concurrent stochastic games (CSGs)", READ));
        }
        self.tokens.expect("]").map(|()| action)
    }

    fn command(&mut self) -> Checked<Command<'a>> {
        let first = self.tokens.peek().span;
        let (action, guard) = (self.action()?.text, self.expression()?);
        self.tokens.expect("->")?;
        let mut updates = vec![self.update()?];
        while self.tokens.eat("+") {
            updates.push(self.update()?);
        }
        self.tokens.expect(";")?;
        Ok(Command { action, guard, updates, span: self.tokens.since(first) })
    }

    fn update(&mut self) -> Checked<Update<'a>> {
        let first = self.tokens.peek();
        if first.is("[") {
            return Err(first.span.left_out("interval models", "give each update one probability"));
        }
        let is_certain = first.is("(") && self.tokens.ahead(2).is("'")
            || first.is("true") && self.tokens.ahead(1).is(";");
        let probability = if is_certain {
            Expression { form: Form::Integer(1), span: first.span }
        } else {
            let probability = self.expression()?;
            if !self.tokens.eat(":") {
                let cause = "this is neither an update nor a probability with its colon";
                return Err(probability
                    .span
                    .fault(cause, "write it as (x'=1), or as 0.5 : (x'=1)"));
            }
            probability
        };
        let mut assignments = Vec::new();
        if !self.tokens.eat("true") {
            while assignments.is_empty() || self.tokens.eat("&") {
                self.tokens.expect("(")?;
                let variable = self.name()?;
                self.tokens.expect("'")?;
                self.tokens.expect("=")?;
                assignments.push((variable, self.expression()?));
                self.tokens.expect(")")?;
            }
        }
        Ok(Update { probability, assignments })
    }

    fn player(&mut self) -> Checked<()> {
        let mut player = Player { name: self.name()?, modules: Vec::new(), actions: Vec::new() };
        let block = Block { keyword: "player", name: Some(player.name) };
        let mut is_closed = block.try_close(&mut self.tokens)?;
        while !is_closed {
            if self.tokens.peek().is("[") {
                player.actions.push(self.action()?);
            } else {
                player.modules.push(self.name()?);
            }
            if !self.tokens.eat(",") {
                block.close(&mut self.tokens)?;
                is_closed = true;
            }
        }
        self.source.players.push(player);
        Ok(())
    }

    fn rewards(&mut self) -> Checked<()> {
        let name = (self.tokens.peek().kind == Kind::Quoted).then(|| self.tokens.take());
        let mut items = Vec::new();
        let block = Block { keyword: "rewards", name };
        while !block.try_close(&mut self.tokens)? {
            let action = self.tokens.peek().is("[").then(|| self.action()).transpose()?;
            let guard = self.expression()?;
            self.tokens.expect(":")?;
            items.push(Reward { action, guard, amount: self.expression()? });
            self.tokens.expect(";")?;
        }
        self.source.rewards.push(Structure { name, items });
        Ok(())
    }
}
