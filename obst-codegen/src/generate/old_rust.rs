//! Generated code as compilers older than obst's own accept it.

use syn::visit::Visit;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Item, Pat, RangeLimits, parse_quote};

/// Generated source builds on Rust 1.63.
pub const OLDEST_MINOR: u32 = 63;
/// From Rust 1.85 on, which obst itself needs, it is the code that the macros write.
pub const CONST_MINOR: u32 = 85;

pub fn rewrite(items: &mut [Item]) {
    items.iter_mut().for_each(|item| OldRust.visit_item_mut(item));
}

struct OldRust;

impl VisitMut for OldRust {
    /// A named constant is data, and may be the user's.
    fn visit_item_const_mut(&mut self, constant: &mut syn::ItemConst) {
        if constant.ident == "_" {
            visit_mut::visit_item_const_mut(self, constant);
        }
    }

    /// A `const fn` could not name a `static`, nor call most methods of a slice.
    fn visit_item_fn_mut(&mut self, function: &mut syn::ItemFn) {
        function.sig.constness = None;
        visit_mut::visit_item_fn_mut(self, function);
    }

    /// A method that calls nothing, such as `as_str`, stays as it is.
    fn visit_impl_item_fn_mut(&mut self, method: &mut syn::ImplItemFn) {
        let mut calls = CallFinder(false);
        calls.visit_block(&method.block);
        if calls.0 {
            method.sig.constness = None;
        }
        visit_mut::visit_impl_item_fn_mut(self, method);
    }

    /// A pattern could not be a range with no start.
    fn visit_arm_mut(&mut self, arm: &mut syn::Arm) {
        if let Pat::Range(syn::PatRange { start: None, limits, end: Some(end), .. }) = &arm.pat {
            let guard = Box::new(match limits {
                RangeLimits::HalfOpen(_) => parse_quote!(less < #end),
                RangeLimits::Closed(_) => parse_quote!(less <= #end),
            });
            let (attrs, if_token) = (Vec::new(), Default::default());
            arm.pat = Pat::Guard(syn::PatGuard { attrs, pat: parse_quote!(less), if_token, guard });
        }
        visit_mut::visit_arm_mut(self, arm);
    }
}

struct CallFinder(bool);

impl Visit<'_> for CallFinder {
    fn visit_expr(&mut self, expression: &Expr) {
        self.0 |= matches!(expression, Expr::Call(_) | Expr::MethodCall(_) | Expr::Macro(_));
        syn::visit::visit_expr(self, expression);
    }
}
