//! A column as a tree of lists and structs, which takes a value apart into its leaves.

use std::sync::Arc;

use asterix_core::layout::Layout;
use asterix_core::{Fields, Value, View, json};
use parquet::basic::{LogicalType, Repetition, TimeUnit, Type as Physical};
use parquet::errors::Result;
use parquet::schema::types::Type;

use super::leaf::{Leaf, Levels};
use crate::export::table::cell::{Cell, Kind};
use crate::export::table::shape::Shape;

/// The state of the values that wait for their row group.
#[derive(Debug, Default)]
pub(super) struct BufferState {
    /// The octets of memory that they take.
    pub held: usize,
    /// Whether one did not suit its column, and became null.
    pub has_misfit: bool,
}

/// Every node may be null. Each method takes the levels of the node's parent.
#[derive(Debug)]
pub(super) enum Node {
    Single(Kind, Leaf),
    /// Text, which takes any other value as JSON.
    Mixed(Leaf),
    Struct(Vec<Member>),
    /// The element, and how many lists deep it is.
    List(Box<Node>, u8),
}

#[derive(Debug)]
pub(super) struct Member {
    name: &'static str,
    node: Node,
    /// Whether the struct at hand has had it.
    is_filled: bool,
}

impl Node {
    /// An empty node that stands inside `depth` lists.
    pub fn new(shape: &Shape, depth: u8) -> Self {
        match shape {
            Shape::Single(kind, _) => Self::Single(*kind, Leaf::default()),
            Shape::Mixed => Self::Mixed(Leaf::default()),
            Shape::Struct(members) => {
                let member = |(name, shape): &(&'static str, _)| Member {
                    name,
                    node: Self::new(shape, depth),
                    is_filled: false,
                };
                Self::Struct(members.iter().map(member).collect())
            }
            Shape::List(element) => Self::List(Box::new(Self::new(element, depth + 1)), depth + 1),
        }
    }

    pub fn schema(&self, name: &str) -> Result<Arc<Type>> {
        let single = |kind| {
            let (physical, logical) = match kind {
                Kind::Boolean => (Physical::BOOLEAN, None),
                Kind::Integer => (Physical::INT64, None),
                Kind::Double => (Physical::DOUBLE, None),
                Kind::Text => (Physical::BYTE_ARRAY, Some(LogicalType::String)),
                Kind::Time => (Physical::INT64, Some(LogicalType::timestamp(true, TimeUnit::MICROS))),
            };
            Type::primitive_type_builder(name, physical)
                .with_logical_type(logical)
                .with_repetition(Repetition::OPTIONAL)
        };
        let group =
            |name, repetition, fields| Type::group_type_builder(name).with_repetition(repetition).with_fields(fields);
        let schema = match self {
            Self::Single(kind, _) => single(*kind).build(),
            Self::Mixed(_) => single(Kind::Text).build(),
            Self::Struct(members) => {
                let members = members.iter().map(|member| member.node.schema(member.name)).collect::<Result<_>>()?;
                group(name, Repetition::OPTIONAL, members).build()
            }
            Self::List(element, _) => {
                let repeated = group("list", Repetition::REPEATED, vec![element.schema("element")?]).build()?;
                group(name, Repetition::OPTIONAL, vec![Arc::new(repeated)])
                    .with_logical_type(Some(LogicalType::List))
                    .build()
            }
        };
        schema.map(Arc::new)
    }

    /// Adds its leaves, in the order of its schema.
    pub fn leaves<'n>(&'n mut self, leaves: &mut Vec<&'n mut Leaf>) {
        match self {
            Self::Single(_, leaf) | Self::Mixed(leaf) => leaves.push(leaf),
            Self::Struct(members) => members.iter_mut().for_each(|member| member.node.leaves(leaves)),
            Self::List(element, _) => element.leaves(leaves),
        }
    }

    pub fn push_nulls(&mut self, count: u32, parent: Levels, state: &mut BufferState) {
        match self {
            Self::Single(_, leaf) | Self::Mixed(leaf) => state.held += leaf.mark(parent, count),
            Self::Struct(members) => members.iter_mut().for_each(|member| member.node.push_nulls(count, parent, state)),
            Self::List(element, _) => element.push_nulls(count, parent, state),
        }
    }

    /// Adds a cell that suits this whole column, and gives the octets that this took.
    #[inline]
    pub fn push_cell(&mut self, cell: Cell<'_>) -> usize {
        let (Self::Single(_, leaf), row) = (self, Levels::default()) else { return 0 };
        match cell {
            Cell::Null => leaf.mark(row, 1),
            Cell::Boolean(value) => leaf.push(value.into(), row),
            Cell::Integer(value) => leaf.push(value.cast_unsigned(), row),
            Cell::Double(value) => leaf.push(value.to_bits(), row),
            Cell::Time(time) => leaf.push(time.as_micros() as u64, row),
            Cell::Text(text) => leaf.push_text(|out| out.extend_from_slice(text.as_bytes()), row),
        }
    }

    /// The quick part of [`push`](Self::push). `false`, with nothing added, unless the value is a number that suits.
    #[inline(always)]
    pub fn push_number(&mut self, view: View<'_>, parent: Levels, state: &mut BufferState) -> bool {
        let (Self::Single(kind @ (Kind::Integer | Kind::Double), leaf), Layout::Element(_)) = (self, view.layout())
        else {
            return false;
        };
        let word = match (*kind, view.value()) {
            (Kind::Integer, Value::Integer(value)) => value.cast_unsigned(),
            (Kind::Double, Value::Quantity(value)) => value.to_bits(),
            _ => return false,
        };
        state.held += leaf.push(word, parent);
        true
    }

    pub fn push(&mut self, view: View<'_>, parent: Levels, state: &mut BufferState) {
        let held = match (&mut *self, view.value()) {
            (Self::Single(Kind::Integer, leaf), Value::Integer(value)) => leaf.push(value.cast_unsigned(), parent),
            (Self::Single(Kind::Double, leaf), Value::Quantity(value)) => leaf.push(value.to_bits(), parent),
            (Self::Single(Kind::Double, leaf), Value::Integer(value)) => leaf.push((value as f64).to_bits(), parent),
            (Self::Single(Kind::Text, leaf) | Self::Mixed(leaf), Value::Text(text)) => {
                leaf.push_text(|out| text.append_to(out), parent)
            }
            (Self::Mixed(leaf), _) => leaf.push_text(|out| json::write(view, out), parent),
            (Self::Struct(members), Value::Fields(fields)) => {
                return push_fields(members, fields, parent.deeper(1), state);
            }
            (Self::List(..), Value::List(elements)) => return self.push_list(elements, parent, state),
            _ => return self.push_misfit(parent, state),
        };
        state.held += held;
    }

    pub fn push_list<'a>(&mut self, elements: impl Iterator<Item = View<'a>>, parent: Levels, state: &mut BufferState) {
        let Self::List(element, depth) = self else { return self.push_misfit(parent, state) };
        let (mut levels, mut is_empty) = (parent.deeper(2), true);
        for view in elements {
            if !element.push_number(view, levels, state) {
                element.push(view, levels, state);
            }
            (levels.repetition, is_empty) = (*depth, false);
        }
        if is_empty {
            element.push_nulls(1, parent.deeper(1), state);
        }
    }

    #[cold]
    pub fn push_misfit(&mut self, parent: Levels, state: &mut BufferState) {
        state.has_misfit = true;
        self.push_nulls(1, parent, state);
    }
}

/// Adds a struct that stands at `levels`.
fn push_fields(members: &mut [Member], fields: Fields<'_>, levels: Levels, state: &mut BufferState) {
    let mut next = 0;
    for (field, view) in fields {
        let is_named = |member: &Member| std::ptr::eq(member.name, field.name) || member.name == field.name;
        // Fields nearly always come in the order of the members.
        let Some(index) = (next..members.len()).chain(0..next).find(|&index| is_named(&members[index])) else {
            state.has_misfit = true;
            continue;
        };
        let Member { node, is_filled, .. } = &mut members[index];
        if !std::mem::replace(is_filled, true) && !node.push_number(view, levels, state) {
            node.push(view, levels, state);
        }
        next = index + 1;
    }
    for member in members {
        if !std::mem::take(&mut member.is_filled) {
            member.node.push_nulls(1, levels, state);
        }
    }
}
