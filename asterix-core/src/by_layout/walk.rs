//! Visits every part of a value, with its path.

use super::path::{FieldPath, Root, Step};
use super::view::{Value, View};

/// A part of a value.
#[derive(Clone, Copy)]
pub(crate) struct Place<'p, 'a> {
    pub path: &'p FieldPath,
    pub view: View<'a>,
    /// False where a flag says that this part, or one around it, means nothing.
    pub is_valid: bool,
}

/// Visits `view` and everything in it, parents first.
pub(crate) fn walk<'a>(root: Root, view: View<'a>, visit: &mut dyn FnMut(Place<'_, 'a>)) {
    walk_from(FieldPath::new(root), view, visit);
}

/// The same for a part that stands at `path`.
pub(super) fn walk_from<'a>(path: FieldPath, view: View<'a>, visit: &mut dyn FnMut(Place<'_, 'a>)) {
    Walk { path, visit }.enter(view, true);
}

struct Walk<'v, 'a> {
    path: FieldPath,
    visit: &'v mut dyn FnMut(Place<'_, 'a>),
}

impl<'a> Walk<'_, 'a> {
    fn enter(&mut self, view: View<'a>, is_valid: bool) {
        (self.visit)(Place { path: &self.path, view, is_valid });
        if let Some(inner) = view.inner() {
            return self.enter(inner, is_valid);
        }
        match view.value() {
            Value::Fields(fields) => {
                for (field, child) in fields {
                    self.descend(Step::Name(field.name), child, is_valid && view.has_valid(field));
                }
            }
            Value::List(elements) => {
                for (index, child) in elements.enumerate() {
                    self.descend(Step::Index(index), child, is_valid);
                }
            }
            Value::Integer(_) | Value::Quantity(_) | Value::Text(_) => {}
        }
    }

    fn descend(&mut self, step: Step, child: View<'a>, is_valid: bool) {
        self.path.steps.push(step);
        self.enter(child, is_valid);
        self.path.steps.pop();
    }
}
