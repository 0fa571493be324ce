//! Parses a model into its syntax tree, by recursive descent, and stops at the first error.
//!
//! The parser also recognises the kinds of model that Casement does not read, such as CTMCs, so
//! that it can refuse them by name.

use super::block::Block;
use super::error::{ModelError, ModelResult, SourceText};
use super::expression::{self, Expression, ExpressionKind};
use super::lexer::{PrismToken, TokenCursor, TokenKind};
use super::syntax::{
    CommandSyntax, ConstantSyntax, ModelSyntax, ModelType, ModuleBody, ModuleSyntax, NameChange,
    NamedExpression, PlayerSyntax, RewardStructureSyntax, RewardSyntax, UpdateSyntax, ValueType,
    VariableRange, VariableSyntax,
};
use super::system;
use crate::format::diagnostic::excerpt;

const SUPPORTED_MODELS_FIX: &str = "give a dtmc, an mdp or a turn-based smg";
const STPG_FIX: &str =
    "write smg in its place, and list each player's actions and modules in player … endplayer";

/// The keywords that cannot be used as names.
const RESERVED_WORDS: [&str; 12] = [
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

pub fn parse(text: &str) -> ModelResult<ModelSyntax<'_>> {
    let mut parser = ModelParser { tokens: TokenCursor::new(text, SourceText::Model)? };
    let mut model = ModelSyntax::default();
    while parser.tokens.peek().kind != TokenKind::End {
        parser.statement(&mut model)?;
    }

    if model.modules.is_empty() {
        let fix = "add one, as module … endmodule";
        return Err(ModelError::of_whole_model("the model has no module", fix));
    }
    Ok(model)
}

/// The kind of model in which `keyword` occurs, if that is a kind that Casement does not read.
pub fn unsupported_kind(keyword: &str) -> Option<&'static str> {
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

fn refuse_unsupported_kind(token: PrismToken<'_>) -> ModelResult<()> {
    if token.kind == TokenKind::Word
        && let Some(kind) = unsupported_kind(token.text)
    {
        let fix = if token.is("stpg") { STPG_FIX } else { SUPPORTED_MODELS_FIX };
        return Err(token.span.unsupported(kind, fix));
    }
    Ok(())
}

fn set_type(
    model: &mut ModelSyntax<'_>,
    keyword: PrismToken<'_>,
    model_type: ModelType,
) -> ModelResult<()> {
    if model.declared_type.is_some() {
        return Err(keyword.span.error("the model has a type already", "keep one"));
    }
    model.declared_type = Some(model_type);
    Ok(())
}

/// A method that reads a statement starts after the statement's keyword.
struct ModelParser<'a> {
    tokens: TokenCursor<'a>,
}

impl<'a> ModelParser<'a> {
    /// Reads one statement, and adds it to `model`.
    fn statement(&mut self, model: &mut ModelSyntax<'a>) -> ModelResult<()> {
        const WANTED: &str = "a keyword such as const, formula, module, label or rewards";
        let keyword = self.tokens.expect_kind(TokenKind::Word, WANTED)?;
        refuse_unsupported_kind(keyword)?;

        match keyword.text {
            "dtmc" | "probabilistic" => set_type(model, keyword, ModelType::Dtmc)?,
            "mdp" | "nondeterministic" => set_type(model, keyword, ModelType::Mdp)?,
            "smg" => set_type(model, keyword, ModelType::Smg)?,
            "const" | "rate" | "prob" => model.constants.push(self.constant(keyword)?),
            "formula" => model.formulas.push(self.formula()?),
            "label" => model.labels.push(self.label()?),
            "global" => model.globals.push(self.variable()?),
            "module" => model.modules.push(self.module()?),
            "init" if model.initial.is_some() => {
                let cause = "the model has an init … endinit already";
                return Err(keyword.span.error(cause, "keep one"));
            }
            "init" => model.initial = Some(self.initial_condition()?),
            "player" => model.players.push(self.player()?),
            "rewards" => model.reward_structures.push(self.reward_structure()?),
            "system" => model.systems.push(system::parse(keyword, &mut self.tokens)?),
            word => {
                let cause = format!("`{}` begins no statement", excerpt(word));
                return Err(keyword.span.error(cause, format!("write {WANTED}, in lower case")));
            }
        }
        Ok(())
    }

    fn expression(&mut self) -> ModelResult<Expression<'a>> {
        expression::parse(&mut self.tokens)
    }

    fn name(&mut self) -> ModelResult<PrismToken<'a>> {
        if self.tokens.peek().is_any(&RESERVED_WORDS) {
            return Err(self.tokens.unexpected("a name"));
        }
        self.tokens.expect_kind(TokenKind::Word, "a name")
    }

    fn formula(&mut self) -> ModelResult<NamedExpression<'a>> {
        let name = self.name()?;
        self.definition_of(name)
    }

    fn label(&mut self) -> ModelResult<NamedExpression<'a>> {
        let name = self.tokens.expect_kind(TokenKind::Quoted, "a name in double quotes")?;
        self.definition_of(name)
    }

    /// Reads the `= expression;` after a name.
    fn definition_of(&mut self, name: PrismToken<'a>) -> ModelResult<NamedExpression<'a>> {
        self.tokens.expect("=")?;
        let value = self.expression()?;
        self.tokens.expect(";")?;
        Ok(NamedExpression { name, value })
    }

    /// The `keyword` is `const`, or one of the older `rate` and `prob`, which declare doubles.
    fn constant(&mut self, keyword: PrismToken<'a>) -> ModelResult<ConstantSyntax<'a>> {
        let value_type = if keyword.is("const") { self.constant_type() } else { ValueType::Double };
        let name = self.name()?;
        let value = if self.tokens.eat("=") { Some(self.expression()?) } else { None };
        self.tokens.expect(";")?;
        Ok(ConstantSyntax { name, value_type, value })
    }

    /// Reads the type after `const`. A constant with no type is an integer.
    fn constant_type(&mut self) -> ValueType {
        // `rate` and `prob` are not reserved, so they are types only if a name follows.
        let name_follows = self.tokens.ahead(1).kind == TokenKind::Word;
        if name_follows && self.tokens.peek().is_any(&["double", "rate", "prob"]) {
            self.tokens.take();
            ValueType::Double
        } else if self.tokens.eat("bool") {
            ValueType::Bool
        } else {
            self.tokens.eat("int");
            ValueType::Int
        }
    }

    fn variable(&mut self) -> ModelResult<VariableSyntax<'a>> {
        let name = self.name()?;
        self.tokens.expect(":")?;
        let range = self.variable_range()?;
        let initial = if self.tokens.eat("init") { Some(self.expression()?) } else { None };
        self.tokens.expect(";")?;
        Ok(VariableSyntax { name, range, initial })
    }

    fn variable_range(&mut self) -> ModelResult<VariableRange<'a>> {
        refuse_unsupported_kind(self.tokens.peek())?;
        if self.tokens.eat("bool") {
            Ok(VariableRange::Bool)
        } else if self.tokens.eat("int") {
            Ok(VariableRange::Int)
        } else if self.tokens.eat("[") {
            let low = self.expression()?;
            self.tokens.expect("..")?;
            let high = self.expression()?;
            self.tokens.expect("]")?;
            Ok(VariableRange::Between { low, high })
        } else {
            Err(self.tokens.unexpected("bool, int or a range such as [0..3]"))
        }
    }

    fn initial_condition(&mut self) -> ModelResult<Expression<'a>> {
        let condition = self.expression()?;
        Block { keyword: "init", name: None }.close(&mut self.tokens)?;
        Ok(condition)
    }

    fn module(&mut self) -> ModelResult<ModuleSyntax<'a>> {
        let name = self.name()?;
        let block = Block { keyword: "module", name: Some(name) };
        let body = if self.tokens.eat("=") {
            self.renamed_body(block)?
        } else {
            self.written_body(block)?
        };
        Ok(ModuleSyntax { name, body })
    }

    /// Reads `base [old=new, …] endmodule`.
    fn renamed_body(&mut self, block: Block<'a>) -> ModelResult<ModuleBody<'a>> {
        let base = self.name()?;
        self.tokens.expect("[")?;
        let changes = self.separated_by(",", Self::name_change)?;
        self.tokens.expect("]")?;
        block.close(&mut self.tokens)?;
        Ok(ModuleBody::Renamed { base, changes })
    }

    fn name_change(&mut self) -> ModelResult<NameChange<'a>> {
        let old = self.name()?;
        self.tokens.expect("=")?;
        let new = self.name()?;
        Ok(NameChange { old, new })
    }

    fn written_body(&mut self, block: Block<'a>) -> ModelResult<ModuleBody<'a>> {
        let mut variables = Vec::new();
        let mut commands = Vec::new();
        loop {
            if self.tokens.peek().is("[") {
                commands.push(self.command()?);
            } else if self.tokens.ahead(1).is(":") {
                variables.push(self.variable()?);
            } else if block.try_close(&mut self.tokens)? {
                return Ok(ModuleBody::Written { variables, commands });
            } else {
                refuse_unsupported_kind(self.tokens.peek())?;
                return Err(self.tokens.unexpected("a variable, a command or endmodule"));
            }
        }
    }

    /// Reads `[name]`, or `[]`, which gives a token with an empty text.
    fn action(&mut self) -> ModelResult<PrismToken<'a>> {
        let bracket = self.tokens.peek();
        self.tokens.expect("[")?;
        if self.tokens.eat("]") {
            return Ok(PrismToken { text: "", ..bracket });
        }

        let action = self.name()?;
        if self.tokens.peek().is(",") {
            let what = "the lists of actions of concurrent stochastic games (CSGs)";
            return Err(action.span.unsupported(what, SUPPORTED_MODELS_FIX));
        }
        self.tokens.expect("]")?;
        Ok(action)
    }

    fn command(&mut self) -> ModelResult<CommandSyntax<'a>> {
        let start = self.tokens.peek().span;
        let action = self.action()?.text;
        let guard = self.expression()?;
        self.tokens.expect("->")?;
        let updates = self.separated_by("+", Self::update)?;
        self.tokens.expect(";")?;
        Ok(CommandSyntax { action, guard, updates, span: self.tokens.span_since(start) })
    }

    fn update(&mut self) -> ModelResult<UpdateSyntax<'a>> {
        let probability = self.update_probability()?;
        let assignments = if self.tokens.eat("true") {
            Vec::new()
        } else {
            self.separated_by("&", Self::assignment)?
        };
        Ok(UpdateSyntax { probability, assignments })
    }

    /// Reads `probability :`. An update that is written without one has the probability 1.
    fn update_probability(&mut self) -> ModelResult<Expression<'a>> {
        let first = self.tokens.peek();
        if first.is("[") {
            let fix = "give each update one probability";
            return Err(first.span.unsupported("interval models", fix));
        }

        let is_assignment = first.is("(") && self.tokens.ahead(2).is("'");
        let is_empty_update = first.is("true") && self.tokens.ahead(1).is(";");
        if is_assignment || is_empty_update {
            return Ok(Expression { kind: ExpressionKind::Integer(1), span: first.span });
        }

        let probability = self.expression()?;
        if !self.tokens.eat(":") {
            let cause = "this is neither an update nor a probability with its colon";
            return Err(probability.span.error(cause, "write it as (x'=1), or as 0.5 : (x'=1)"));
        }
        Ok(probability)
    }

    /// Reads `(name'=value)`.
    fn assignment(&mut self) -> ModelResult<NamedExpression<'a>> {
        self.tokens.expect("(")?;
        let name = self.name()?;
        self.tokens.expect("'")?;
        self.tokens.expect("=")?;
        let value = self.expression()?;
        self.tokens.expect(")")?;
        Ok(NamedExpression { name, value })
    }

    fn player(&mut self) -> ModelResult<PlayerSyntax<'a>> {
        let name = self.name()?;
        let mut player = PlayerSyntax { name, modules: Vec::new(), actions: Vec::new() };
        let block = Block { keyword: "player", name: Some(name) };
        if block.try_close(&mut self.tokens)? {
            return Ok(player);
        }

        loop {
            if self.tokens.peek().is("[") {
                player.actions.push(self.action()?);
            } else {
                player.modules.push(self.name()?);
            }
            if !self.tokens.eat(",") {
                break;
            }
        }
        block.close(&mut self.tokens)?;
        Ok(player)
    }

    fn reward_structure(&mut self) -> ModelResult<RewardStructureSyntax<'a>> {
        let name = self.tokens.take_if_kind(TokenKind::Quoted);
        let block = Block { keyword: "rewards", name };
        let mut rewards = Vec::new();
        while !block.try_close(&mut self.tokens)? {
            rewards.push(self.reward()?);
        }
        Ok(RewardStructureSyntax { name, rewards })
    }

    fn reward(&mut self) -> ModelResult<RewardSyntax<'a>> {
        let action = if self.tokens.peek().is("[") { Some(self.action()?) } else { None };
        let guard = self.expression()?;
        self.tokens.expect(":")?;
        let amount = self.expression()?;
        self.tokens.expect(";")?;
        Ok(RewardSyntax { action, guard, amount })
    }

    /// Reads one or more items, with `separator` between them.
    fn separated_by<T>(
        &mut self,
        separator: &str,
        item: fn(&mut Self) -> ModelResult<T>,
    ) -> ModelResult<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.tokens.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }
}
