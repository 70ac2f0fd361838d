//! Writes `span`, `find` and their data. They scan text for the keys of a `char` or `u8` table.

use std::fmt::Write;

use obst_plan::ClassPlan;
use obst_runtime::search::byte_set::{ByteSet, RangeTest};
use obst_runtime::search::scanner::NonAscii;

use super::context::{Context, Core};
use crate::syntax::items::Item;

/// Declares the table's `Scanner`, and the function that it calls for a char outside ASCII.
pub fn scanner(cx: &Context<'_>, plan: &ClassPlan, constant: &str, function: &str) -> String {
    let scanner = plan.scanner();
    let (non_ascii, parameter, is_key) = match scanner.non_ascii {
        NonAscii::Absent => ("Absent", "_", "false"),
        NonAscii::Bytes => ("Bytes", "_", "false"),
        NonAscii::Chars => ("Chars", "key", "::core::option::Option::is_some(&search(key))"),
    };
    format!(
        "const {constant}: {runtime}::Scanner<'static> = {{
            use {runtime}::*;
            Scanner {{
                ends: {ends},
                starts: {starts},
                non_ascii: NonAscii::{non_ascii},
            }}
        }};
        #[inline]
        fn {function}({parameter}: ::core::primitive::char) -> ::core::primitive::bool {{
            {is_key}
        }}\n",
        runtime = cx.dialect.runtime,
        ends = byte_set(cx, &scanner.ends),
        starts = byte_set(cx, &scanner.starts),
    )
}

fn byte_set(cx: &Context<'_>, set: &ByteSet<'_>) -> String {
    let mut tests = String::new();
    for RangeTest { case_mask, least, greatest } in set.tests.unwrap_or_default() {
        _ = writeln!(
            tests,
            "RangeTest {{ case_mask: {case_mask}, least: {least}, greatest: {greatest} }},"
        );
    }
    let tests = if set.tests.is_some() { format!("Some(&[\n{tests}])") } else { "None".into() };
    let table = cx.backend.byte_string(set.table);
    format!("ByteSet {{\ntable: {table},\ntests: {tests},\ninverted: {},\n}}", set.inverted)
}

/// Writes `span`, `find` and their byte versions. `body` maps a function's name to its body.
pub fn scans(cx: &Context<'_>, body: &dyn Fn(&str) -> String) -> String {
    let mut code = String::new();
    if cx.model.needs.class.is_none() {
        return code;
    }
    let Core { option, usize, str, u8, .. } = cx.core;
    let bytes = &*format!("[{u8}]");
    let offset = &*format!("{option}<{usize}>");
    let span =
        "The length in bytes of the longest prefix of `key` that consists of this table's keys.";
    let find = "The byte offset of the first char or byte of `key` that is in the table.";
    for (item, text, output, docs) in [
        (Item::Span, str, usize, span),
        (Item::Find, str, offset, find),
        (Item::SpanBytes, bytes, usize, span),
        (Item::FindBytes, bytes, offset, find),
    ] {
        let Some(name) = cx.item(item) else { continue };
        _ = writeln!(
            code,
            "/// {docs}
            #[inline(always)]
            #[must_use]
            {visibility}fn {name}(key: &{text}) -> {output} {{
                {body}
            }}",
            visibility = cx.visibility,
            body = body(item.usual_name()),
        );
    }
    code
}
