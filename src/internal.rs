//! What the playground in `www/app` needs beyond the public API, by the folder that defines it.
//!
//! Nothing here is promised: any release may change or remove it. The items are listed one by one,
//! so that the compiler still reports whatever neither crate uses.

pub mod game {
    pub use crate::game::{
        Bounds, Clock, EDGES_PER_STEP, Edge, Folded, Game, Limit, MEASURES, Measure, Method,
        ModelWords, Notation, Number, Numerals, OBJECTIVES, Objective, ObjectiveKind,
        ObjectiveWords, Owner, PayoffKind, PayoffWords, Phrase, PlaceNoun, PlayPayoff, Player,
        Point, Precision, Problem, Question, Sentence, Sketch, SketchEdge, SketchVertex,
        TypedNumber, VariableValue, VertexId, measure_for_keyword, objective_for_keyword,
        paper_name, plain_list, player_label, sentence,
    };

    pub mod number {
        pub use crate::game::number::{
            approximate, approximate_payoff, brief, brief_payoff, counted, decimal_places,
            fraction, grouped, is_brief, is_brief_payoff, is_long, precise, signed, typeset,
            with_places,
        };
    }
}

pub mod verify {
    pub use crate::verify::{
        CONDITIONS_ON_BOUNDS, Certificate, Coverage, Unchecked, ValueClass, region_words,
    };
}

pub mod solve {
    pub use crate::solve::{
        Attractor, Depth, Progress, Region, Scale, Solution, SolveError, VertexAnswer, VertexSet,
        ends_absorbed, solve, solve_with, solve_within,
    };

    pub use crate::solve::quotient::solve_from;

    pub mod algorithms {
        pub use crate::solve::algorithms::direct;
    }

    pub mod flawed {
        pub use crate::solve::flawed::{
            direct_without_attractor, good_window_by_exact_lengths, table_of_exact_lengths,
        };
    }

    pub mod good_window {
        pub use crate::solve::good_window::WindowTable;
    }

    pub mod observer {
        pub use crate::solve::observer::Unobserved;
    }

    pub mod profile {
        pub use crate::solve::SufficientWindow;
        pub use crate::solve::profile::{Profile, profile};
    }

    pub mod reduction {
        pub use crate::solve::reduction::Reduction;
    }

    pub mod trace {
        pub use crate::solve::trace::{
            Frame, ListingLine, NamedSet, Routine, Row, SetRole, Trace, View, routines, trace,
        };
    }
}

pub mod strategy {
    pub use crate::strategy::{
        Check, Decision, Effort, Follower, IncomingStep, Machine, MachineError, MachineFile,
        MachineSearch, OpenWindow, PlayValues, StateId, Strategy, StrategyError, Transition,
        TransitionFile, WindowStep, check, coins, coins_suffice, exploit, optimal, optimal_machine,
        reset, reset_word, search_from, smallest, smallest_after_every_history,
        without_chance_moves,
    };
}

pub mod reason {
    pub use crate::reason::{
        BestPlay, Caption, ClaimKind, EdgeEnds, ExamplePlay, OptimalMove, Reason, Stretch,
        StretchKind, When, example_title, explain, headline, one_lap, replayed_vertices,
        stretch_label, why_longer_window_helps, why_not,
    };
}

pub mod play {
    pub use crate::play::{
        Batch, BatchError, Cast, Controller, Halt, Memory, Outcome, Play, PlayStep, Role, Setup,
        WindowEnd, WindowPath, run_batch,
    };
}

pub mod drawing {
    pub use crate::drawing::{
        ArrowLabel, BADGE_SIZE, Curve, EdgeFigure, EdgeLabel, LEGIBLE_ZOOM, NameLabel, Rect, Route,
        Scene, TypesetName, Upright, angle_towards, arrowhead, bend_through, half_height,
        note_size, outline, pin_size, positions, rounded, sans_width, short_number, shortened,
        tidy, upright,
    };
}

pub mod format {
    pub use crate::format::{
        Choices, Diagnostic, Exported, Format, ImportOptions, Imported, LabelReading, OpenConstant,
        decode_file, detect, import, stem,
    };

    pub mod routine_notes {
        pub use crate::format::routine_notes::is_routine_note;
    }

    pub mod csv {
        pub use crate::format::csv::chart;
    }

    pub mod deck {
        pub use crate::format::deck::{SectionHeading, SectionKind, is_deck};
    }

    pub mod diagnostic {
        pub use crate::format::diagnostic::{Diagnostics, closest, excerpt};
    }

    pub mod examples {
        pub use crate::format::examples::{ALL, DEFAULT, MODELS, find, narrow_layouts};
    }

    pub mod figure {
        pub use crate::format::figure::{
            ArrowPlan, Band, EdgeMark, EdgeNote, FigureMarks, LabelDetail, Line, MachinePlan,
            MarkKind, Palette, SetLook, VertexMark, claim_label, claim_line, reason_edge_marks,
            stretch_band,
        };
    }

    pub mod panel {
        pub use crate::format::figure::panel::{
            BarChart, ChartBar, ChartValue, MeanLine, MeanStep, Moment, OwedSum, Panel,
            PanelPicture, Paragraph, ParagraphKind, Plot, PlotBand, StepProgress, Table, TableRow,
            Tag, Timeline, WindowDot, WindowPlot, entry_text,
        };
    }

    pub mod game {
        pub use crate::format::game::{Parsed, TextFix, parse, read, write};

        pub mod syntax {
            pub use crate::format::game::syntax::{Names, Part, Statement, statements};
        }

        pub mod writer {
            pub use crate::format::game::writer::{
                is_name_character, name, note_line, setting_line, write_without,
            };
        }
    }

    pub mod lines {
        pub use crate::format::lines::{is_blank, lines, single_line};
    }

    pub mod link {
        pub use crate::format::link::{Link, PracticeLink, Source, check_size, pack, unpack};
    }

    pub mod machine_lines {
        pub use crate::format::machine_lines::{Detached, attach, detach};
    }

    pub mod mailed {
        pub use crate::format::mailed::lone_link;
    }

    pub mod model_file {
        pub use crate::format::model_file::{
            ModelFile, Recipe, directive_error, has_directives, kept_settings,
        };
    }

    pub mod model_game {
        pub use crate::format::model_game::window_note;
    }

    pub mod number {
        pub use crate::format::number::{
            NumberError, parse, parse_bound, parse_typed, parse_window,
        };
    }

    pub mod prism_language {
        pub use crate::format::prism_language::{outline, read_within};
    }

    pub mod range {
        pub use crate::format::range::NumberRange;
    }

    pub mod saved {
        pub use crate::format::saved::{SavedGame, Unreadable};
    }

    pub mod svg {
        pub use crate::format::svg::{escaped, game, machine, marked_game, panels, themed_game};
    }

    pub mod tikz {
        pub use crate::format::tikz::{
            POINTS_PER_UNIT, Picture, SharedStyles, escaped, game, game_picture, machine_picture,
            panels, panels_picture, printable, typeset_name,
        };
    }
}

pub mod editor {
    pub use crate::editor::{
        CommonEnds, Document, Edit, EditError, History, copy, fixes, fresh_name, paste,
    };
}

pub mod api {
    pub mod export {
        pub use crate::api::export::{
            ExportError, ExportEvent, ExportFormat, ExportRequest, Subject, Written, export,
        };
    }

    pub mod hints {
        pub use crate::api::hints::{Hint, ModelFacts};
    }
}
