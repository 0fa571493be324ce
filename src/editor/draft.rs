//! A sketch under edit. What is deleted is only marked, so every index still means what it meant in
//! the text.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Edit, EditError};
use crate::format::game::syntax::Setting;
use crate::format::lines::{is_blank, single_line};
use crate::format::number;
use crate::game::{
    Measure, Notation, Number, Objective, Owner, Sketch, SketchEdge, SketchVertex, VertexId,
};

pub struct Draft {
    pub sketch: Sketch,
    pub deleted_vertices: FxHashSet<VertexId>,
    /// The settings that were set, even if to the value they had.
    pub settings: Vec<Setting>,
    ids: FxHashMap<String, VertexId>,
    /// Each vertex's edges, less the deleted ones.
    edges_from: Vec<Vec<usize>>,
    deleted_edges: FxHashSet<usize>,
}

impl Draft {
    pub fn new(sketch: &Sketch) -> Self {
        let mut edges_from = vec![Vec::new(); sketch.vertices.len()];
        for (index, edge) in sketch.edges.iter().enumerate() {
            edges_from[edge.from.index()].push(index);
        }
        Self {
            sketch: sketch.clone(),
            deleted_vertices: FxHashSet::default(),
            settings: Vec::new(),
            ids: sketch.ids().map(|vertex| (sketch.name(vertex).into(), vertex)).collect(),
            edges_from,
            deleted_edges: FxHashSet::default(),
        }
    }

    pub fn vertices(&self) -> impl Iterator<Item = VertexId> {
        self.sketch.ids().filter(|vertex| !self.deleted_vertices.contains(vertex))
    }

    /// The edge, unless it is deleted.
    pub fn edge(&self, index: usize) -> Option<&SketchEdge> {
        self.sketch.edges.get(index).filter(|_| !self.deleted_edges.contains(&index))
    }

    pub fn start_name(&self) -> Option<&str> {
        self.sketch.start.or_else(|| self.vertices().next()).map(|start| self.sketch.name(start))
    }

    pub fn apply(&mut self, edit: &Edit) -> Result<(), EditError> {
        match edit {
            Edit::AddVertex { name, owner, at } => {
                let name = self.claim(name, VertexId::new(self.sketch.vertices.len()))?;
                self.sketch.vertices.push(SketchVertex {
                    name,
                    owner: *owner,
                    position: Some(*at),
                });
                self.edges_from.push(Vec::new());
            }
            Edit::AddEdge { from, to } => self.add_edge(from, to)?,
            Edit::Place(places) => {
                for (name, at) in places {
                    self.vertex_mut(name)?.position = Some(*at);
                }
            }
            Edit::SetBend { from, to, bend } => {
                self.change_edge(from, to, |edge| edge.bend = *bend)?
            }
            Edit::SetAngle { vertex, angle } => {
                self.change_edge(vertex, vertex, |edge| edge.angle = *angle)?
            }
            Edit::ClearCurves => {
                self.sketch.edges.iter_mut().for_each(|edge| (edge.bend, edge.angle) = (None, None))
            }
            Edit::Rename { from, to } => {
                let vertex = self.id(from)?;
                self.ids.remove(from);
                self.sketch.vertices[vertex.index()].name = self.claim(to, vertex)?;
            }
            Edit::SetPayoff { from, to, payoff } => {
                self.set_payoff(from, to, payoff, Notation::Unstated)?
            }
            Edit::SetProbability { from, to, probability } => {
                self.set_probability(from, to, probability.as_ref(), Notation::Unstated)?
            }
            Edit::TypePayoff { from, to, text } => {
                let payoff = unless_blank(text).map(number::parse).transpose()?;
                self.set_payoff(from, to, &payoff.unwrap_or_default(), Notation::of(text))?;
            }
            Edit::TypeProbability { from, to, text } => {
                let probability = unless_blank(text).map(number::parse_probability).transpose()?;
                self.set_probability(from, to, probability.as_ref(), Notation::of(text))?;
            }
            Edit::SetOwner { vertex, owner } => {
                self.vertex_mut(vertex)?.owner = *owner;
                if *owner != Owner::Chance {
                    self.share_equally(self.id(vertex)?);
                }
            }
            Edit::SetStart(name) => self.sketch.start = Some(self.id(name)?),
            Edit::SetTarget { vertex, target } => self.set_target(self.id(vertex)?, *target),
            Edit::Delete { vertices, edges } => self.delete(vertices, edges)?,
            Edit::DropRepeats { from, to } => {
                self.delete_edges(self.copies(from, to)?.split_off(1))
            }
            Edit::SetTitle(title) => {
                let title = title.as_deref().map(|title| single_line(title.trim_matches(is_blank)));
                self.setting(Setting::Title).title = title.filter(|title| !title.is_empty());
            }
            Edit::SetObjective(objective) => {
                self.setting(Setting::Objective).question.objective = *objective;
                if !self.sketch.question.measure.suits(*objective) {
                    self.setting(Setting::Measure).question.measure = Measure::Probability;
                }
            }
            Edit::SetMeasure(measure) => {
                self.setting(Setting::Measure).question.measure = *measure;
                if !measure.suits(self.sketch.question.objective) {
                    self.setting(Setting::Objective).question.objective = Objective::Fixed;
                }
            }
            Edit::SetWindow(window) => self.setting(Setting::Window).question.window = *window,
            Edit::SetThreshold(threshold) => {
                self.setting(Setting::Threshold).question.set_threshold(threshold.clone())
            }
            Edit::SetAdversarial(adversarial) => {
                self.setting(Setting::Adversarial).adversarial = *adversarial
            }
            Edit::Batch(edits) => edits.iter().try_for_each(|edit| self.apply(edit))?,
        }
        Ok(())
    }

    fn setting(&mut self, setting: Setting) -> &mut Sketch {
        self.settings.push(setting);
        &mut self.sketch
    }

    fn id(&self, name: &str) -> Result<VertexId, EditError> {
        self.ids.get(name).copied().ok_or_else(|| EditError::NoSuchVertex(name.into()))
    }

    fn vertex_mut(&mut self, name: &str) -> Result<&mut SketchVertex, EditError> {
        let vertex = self.id(name)?;
        Ok(&mut self.sketch.vertices[vertex.index()])
    }

    fn claim(&mut self, name: &str, vertex: VertexId) -> Result<String, EditError> {
        let name = single_line(name);
        if name.chars().all(is_blank) {
            return Err(EditError::EmptyName);
        }
        match self.ids.insert(name.clone(), vertex) {
            Some(_) => Err(EditError::NameTaken(name)),
            None => Ok(name),
        }
    }

    /// The indices of an edge, which a half-written text may give more than once.
    fn copies(&self, from: &str, to: &str) -> Result<Vec<usize>, EditError> {
        let (source, end) = (self.id(from)?, self.id(to)?);
        let out = self.edges_from[source.index()].iter().copied();
        let copies: Vec<_> = out.filter(|&edge| self.sketch.edges[edge].to == end).collect();
        if copies.is_empty() {
            Err(EditError::NoSuchEdge(from.into(), to.into()))
        } else {
            Ok(copies)
        }
    }

    fn change_edge(
        &mut self,
        from: &str,
        to: &str,
        change: impl Fn(&mut SketchEdge),
    ) -> Result<(), EditError> {
        self.copies(from, to)?.into_iter().for_each(|edge| change(&mut self.sketch.edges[edge]));
        Ok(())
    }

    fn add_edge(&mut self, from: &str, to: &str) -> Result<(), EditError> {
        let edge = SketchEdge::new(self.id(from)?, self.id(to)?, Number::ZERO);
        if self.copies(from, to).is_ok() {
            return Err(EditError::EdgeExists(from.into(), to.into()));
        }
        // An even split of everything stays even. Other probabilities were chosen, and are not ours
        // to change.
        if self.even_total(edge.from).is_some_and(|total| total.is_one()) {
            self.share_equally(edge.from);
        }
        self.edges_from[edge.from.index()].push(self.sketch.edges.len());
        self.sketch.edges.push(edge);
        Ok(())
    }

    fn set_payoff(
        &mut self,
        from: &str,
        to: &str,
        payoff: &Number,
        notation: Notation,
    ) -> Result<(), EditError> {
        self.change_edge(from, to, |edge| {
            (edge.payoff, edge.payoff_notation) = (payoff.clone(), notation)
        })
    }

    fn set_probability(
        &mut self,
        from: &str,
        to: &str,
        probability: Option<&Number>,
        notation: Notation,
    ) -> Result<(), EditError> {
        if let Some(probability) = probability {
            if self.sketch.owner(self.id(from)?) != Owner::Chance {
                return Err(EditError::NotChance(from.into()));
            }
            if !is_probability(probability) {
                return Err(EditError::NotAProbability);
            }
        }
        self.change_edge(from, to, |edge| {
            (edge.probability, edge.probability_notation) = (probability.cloned(), notation)
        })
    }

    /// What a vertex's probabilities add up to, if all are written and alike.
    fn even_total(&self, vertex: VertexId) -> Option<Number> {
        let out = &self.edges_from[vertex.index()];
        let first = self.sketch.edges[*out.first()?].probability.as_ref()?;
        let alike =
            out.iter().all(|&edge| self.sketch.edges[edge].probability.as_ref() == Some(first));
        alike.then(|| first * Number::from(out.len()))
    }

    fn share_equally(&mut self, vertex: VertexId) {
        self.edges_from[vertex.index()]
            .iter()
            .for_each(|&edge| self.sketch.edges[edge].probability = None);
    }

    fn set_target(&mut self, vertex: VertexId, wanted: bool) {
        let target = &mut self.sketch.question.target;
        match target.binary_search(&vertex) {
            Ok(index) if !wanted => drop(target.remove(index)),
            Err(index) if wanted => target.insert(index, vertex),
            _ => {}
        }
    }

    fn delete(&mut self, vertices: &[String], edges: &[(String, String)]) -> Result<(), EditError> {
        let mut doomed = Vec::new();
        for (from, to) in edges {
            doomed.extend(self.copies(from, to)?);
        }
        let gone =
            vertices.iter().map(|name| self.id(name)).collect::<Result<FxHashSet<_>, _>>()?;
        let touches = |edge: &SketchEdge| gone.contains(&edge.from) || gone.contains(&edge.to);
        doomed.extend(
            (0..self.sketch.edges.len()).filter(|&edge| self.edge(edge).is_some_and(touches)),
        );
        self.delete_edges(doomed);
        self.ids.retain(|_, vertex| !gone.contains(vertex));
        self.sketch.question.target.retain(|vertex| !gone.contains(vertex));
        self.sketch.start.take_if(|start| gone.contains(start));
        self.deleted_vertices.extend(gone);
        Ok(())
    }

    fn delete_edges(&mut self, edges: Vec<usize>) {
        let sources: FxHashSet<_> =
            edges.iter().map(|&edge| self.sketch.edges[edge].from).collect();
        self.deleted_edges.extend(edges);
        for source in sources {
            self.edges_from[source.index()].retain(|edge| !self.deleted_edges.contains(edge));
            if self.even_total(source).is_some_and(|total| !total.is_one()) {
                self.share_equally(source);
            }
        }
    }
}

fn unless_blank(text: &str) -> Option<&str> {
    Some(text).filter(|text| !text.chars().all(is_blank))
}

pub fn is_probability(number: &Number) -> bool {
    Number::ZERO < *number && *number <= Number::ONE
}
