//! Attributes that are neither read nor mere drawing. Their author may have meant them to count, so
//! they are told.

use super::key::Key;
use crate::format::diagnostic::excerpt;
use crate::format::rounding::note_at;

const MOST_KEPT: usize = 100;
const SETTINGS: [&str; 7] =
    ["title", "objective", "measure", "window", "threshold", "start", "target"];

/// Graphviz's own, less those that could carry a game's meaning: `weight` and the further labels.
const DRAWING: &str = "area arrowhead arrowsize arrowtail bb beautify bgcolor center charset class cluster clusterrank \
    color colorscheme comment compound concentrate constraint Damping decorate defaultdist dim dimen diredgeconstraints \
    distortion dpi edgehref edgetarget edgetooltip edgeURL epsilon esep fillcolor fixedsize fontcolor fontname fontnames \
    fontpath fontsize forcelabels gradientangle group head_lp headclip headhref headport headtarget headtooltip headURL \
    height href id image imagepath imagepos imagescale inputscale K label label_scheme labelangle labeldistance \
    labelfloat labelfontcolor labelfontname labelfontsize labelhref labeljust labelloc labeltarget labeltooltip labelURL \
    landscape layer layerlistsep layers layerselect layersep layout len levels levelsgap lhead lheight linelength lp \
    ltail lwidth margin maxiter mclimit mindist minlen mode model newrank nodesep nojustify normalize notranslate \
    nslimit nslimit1 oneblock ordering orientation outputorder overlap overlap_scaling overlap_shrink pack packmode pad \
    page pagedir pencolor penwidth peripheries pin pos quadtree quantum rank rankdir ranksep ratio rects regular \
    remincross repulsiveforce resolution root rotate rotation samehead sametail samplepoints scale searchsize sep \
    shapefile showboxes sides size skew smoothing sortv splines style stylesheet tail_lp tailclip tailhref tailport \
    tailtarget tailtooltip tailURL TBbalance tooltip truecolor URL vertices viewport voro_margin width xdotversion xlp z";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Holder {
    Node,
    Edge,
    Graph,
    Subgraph,
}

impl Holder {
    const ALL: [(Self, &str); 4] = [
        (Self::Node, "nodes"),
        (Self::Edge, "edges"),
        (Self::Graph, "the graph"),
        (Self::Subgraph, "subgraphs"),
    ];

    fn reads(self, name: &str) -> bool {
        match (self, Key::named(name)) {
            (Self::Graph, _) => SETTINGS.iter().any(|setting| setting.eq_ignore_ascii_case(name)),
            (Self::Subgraph, _) | (_, None) => false,
            (_, Some(Key::Weight | Key::Style | Key::Color | Key::Width | Key::PenWidth)) => true,
            (_, Some(Key::Player | Key::Shape | Key::Target | Key::Pos)) => self == Self::Node,
            (_, Some(_)) => self == Self::Edge,
        }
    }
}

#[derive(Default)]
pub struct Unread {
    told: Vec<(Holder, String)>,
    /// Those of [`DRAWING`] that were met, since the same few come again and again.
    drawing: Vec<&'static str>,
}

impl Unread {
    pub fn meet(&mut self, holder: Holder, name: &str) {
        let is_told = || self.told.iter().any(|(other, told)| *other == holder && told == name);
        // Graphviz writes its drawing operations with an underscore first.
        if holder.reads(name) || name.starts_with('_') || self.drawing.contains(&name) || is_told()
        {
            return;
        }
        if let Some(known) = DRAWING.split(' ').find(|known| *known == name) {
            self.drawing.push(known);
        } else if self.told.len() < MOST_KEPT && !self.told.contains(&(holder, excerpt(name))) {
            self.told.push((holder, excerpt(name)));
        }
    }

    pub fn notes(&self) -> impl Iterator<Item = String> {
        Holder::ALL.into_iter().filter_map(|(holder, words)| {
            let names = self
                .told
                .iter()
                .filter(|(other, _)| *other == holder)
                .map(|(_, name)| name.as_str());
            note_at(&format!("These attributes of {words} were ignored"), names)
        })
    }
}
