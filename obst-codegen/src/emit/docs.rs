//! A plan on the table's rustdoc page.

use obst_plan::{Choice, Plan, outlines};
use proc_macro2::TokenStream;
use quote::quote;

/// As much of a tree as fits in an editor's hover.
const MOST_LINES: usize = 64;

/// The plan and its costs, as the end of a doc comment.
pub fn plan_docs(plan: &Plan) -> TokenStream {
    let Choice { chosen, others, .. } = &plan.choice;
    let mut text =
        format!(" \n The search is {}, because {}.\n", chosen.name, plan.choice.reason());
    if !others.is_empty() {
        text += " \n | plan | estimated nanoseconds |\n |---|---|\n";
        for considered in [chosen].into_iter().chain(others) {
            text += &format!(" | {} | {:.1} |\n", considered.name, considered.nanoseconds);
        }
    }
    let front =
        plan.describe_front().map_or(String::new(), |front| format!(" It begins with {front}."));
    text += &format!(
        " \n A search takes {:.2} comparisons on average and {} at most.\n \n \
         The layout is `{}`.{front} Each key has its weight beside it:\n \n ```text\n",
        plan.expected_comparisons(),
        plan.worst_comparisons(),
        plan.layout()
    );
    let mut left_out = plan.workload.hits.len();
    for outline in outlines(plan, MOST_LINES) {
        for line in &outline.lines {
            text += &format!(" {}{} {}\n", line.lead, line.key, line.weight);
        }
        left_out -= outline.lines.len();
    }
    if left_out > 0 {
        text += &format!(" … and {left_out} more keys\n");
    }
    text += " ```";
    quote!(#[doc = #text])
}
