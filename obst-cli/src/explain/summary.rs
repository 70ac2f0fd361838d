//! The report as prose and tables: in full for a terminal, and shortened for a picture's caption.

use obst_files::{Reading, Roles};
use obst_plan::{KeyGroup, Layout, Order};

use super::costs::{Cost, Costs};
use super::drift::{Drift, Times};
use super::front;
use super::picture::{Picture, counted};
use super::report::Report;

impl Report {
    /// The full report. The costs come last, so that they stay on the screen.
    pub fn text(&self, picture: &Picture) -> String {
        let mut text = format!("{}\n{}\n{}\n", self.title(), self.hits(), picture.text());
        text += &self.cost_table();
        text.push('\n');
        let notes = [self.proof(), self.emitted()].into_iter().chain(self.order());
        text.extend(notes.map(|note| note + "\n"));
        text += &self.time_table();
        if let Some(drift) = &self.drift {
            text += &format!("\n{}\n", drift.sentences().join("\n"));
        }
        text
    }

    /// Describes the separator, header and columns that were found in the key file.
    pub fn how_read(&self) -> String {
        let Reading { separator, roles: Roles { key, weight, value }, header_line, names } =
            &self.reading;
        let rows =
            separator.map_or("one key on each line".into(), |it| format!("separated by {it}"));
        let header =
            header_line.map_or("no header".into(), |line| format!("header on line {line}"));
        let columns = [("key", key), ("weight", weight), ("value", value)].map(|(role, place)| {
            let Some(index) = *place else { return format!("no {role}s") };
            let name = names.get(index).map_or("", String::as_str);
            let name = header_line.map_or(String::new(), |_| format!(" ({name:?})"));
            format!("{role} in column {}{name}", index + 1)
        });
        format!("{rows}, {header}; {}", columns.join(", "))
    }

    pub fn caption(&self) -> Vec<String> {
        let Costs { plan, balanced, greedy, entropy_bound, binary_search } = &self.costs;
        let both = |cost: &Cost| format!("{:.2} ({})", cost.expected, cost.worst);
        let mut costs = format!(
            "Comparisons, expected (worst): {}. Balanced {}, greedy {}, entropy bound \
             {entropy_bound:.2}.",
            both(plan),
            both(balanced),
            both(greedy)
        );
        if self.has_front() {
            costs += &format!(" One balanced tree with no front step: {}.", both(binary_search));
        }
        let mut lines = vec![self.title(), self.hits(), costs];
        lines.extend(self.why());
        lines.extend((!self.plan.is_exact()).then(|| self.proof()));
        lines.extend(self.order());
        lines.extend(self.drift.iter().flat_map(Drift::sentences));
        lines
    }

    fn groups(&self) -> impl Iterator<Item = &KeyGroup> {
        self.plan.forests().flat_map(|forest| &forest.partition.groups)
    }

    fn has_front(&self) -> bool {
        front::describe(&self.plan).is_some()
    }

    fn title(&self) -> String {
        let table = &self.plan.workload.keys;
        let case = if table.options.ignore_case { ", in either case" } else { "" };
        let keys = counted(table.keys.len(), "key");
        format!("{keys} of type {}{case}; layout {}", table.key_type, table.options.layout)
    }

    fn hits(&self) -> String {
        if !self.plan.workload.assumptions.weighted {
            return "There are no weights, so the plan is for the worst case: any key may be \
                    frequent, and no search ends early."
                .to_owned();
        }
        let source = match (self.plan.workload.keys.options.misses, self.plan.workload.profiled) {
            (Some(_), _) => "going by --misses",
            (None, true) => "going by the profile",
            (None, false) => "by assumption; --profile or --misses would tell",
        };
        format!("{:.1}% of searches find a key, {source}.", 100.0 * self.plan.workload.hit_rate())
    }

    fn why(&self) -> Option<String> {
        let chosen = *self.considered().first()?;
        Some(format!("The plan is {}, because {}.", chosen.name, self.plan.choice.reason()))
    }

    fn time_table(&self) -> String {
        let Some(why) = self.why() else { return String::new() };
        let heading = "estimated nanoseconds, by caller";
        let width =
            self.considered().iter().map(|plan| plan.name.len()).fold(heading.len(), usize::max);
        let mut table = format!("\n{heading:width$}  either  value  dispatch\n");
        for plan in self.considered() {
            let either = plan.nanoseconds;
            let [value, dispatch] = [0.0, 1.0].map(|share| plan.work.nanoseconds(share));
            table += &format!("{:width$}  {either:6.1}  {value:5.1}  {dispatch:8.1}\n", plan.name);
        }
        format!("{table}\n{why}\n")
    }

    fn cost_table(&self) -> String {
        let Costs { plan, balanced, greedy, entropy_bound, binary_search } = &self.costs;
        let line = |name: &str, expected: &str, worst: &str| {
            format!("{name:<34}{expected:>9}{worst:>7}").trim_end().to_owned() + "\n"
        };
        let row = |name, cost: &Cost| {
            line(name, &format!("{:.3}", cost.expected), &cost.worst.to_string())
        };
        let mut table = line("comparisons in a search", "expected", "worst");
        table += &row("this plan", plan);
        let same = if self.has_front() { ", same front step" } else { "" };
        let names = ["balanced", "greedy", "entropy bound"].map(|name| name.to_owned() + same);
        table += &row(&names[0], balanced);
        table += &row(&names[1], greedy);
        table += &line(&names[2], &format!("{entropy_bound:.3}"), "");
        if self.has_front() {
            table += &row("one balanced tree, no front step", binary_search);
        }
        table
    }

    fn proof(&self) -> String {
        let options = &self.plan.workload.keys.options;
        let subject = if self.groups().count() == 1 { "The tree" } else { "Every tree" };
        match (self.plan.is_exact(), options.max_depth) {
            (false, _) if options.robust => {
                "Not proven optimal: the robust tree gives up some speed, in case the weights are \
                 wrong."
                    .to_owned()
            }
            (false, _) => "Not proven optimal: in a tree this large, the top levels are chosen \
                           by sampling."
                .to_owned(),
            (true, Some(depth)) => format!("{subject} is proven optimal within depth {depth}."),
            (true, None) if options.layout == Layout::Textbook => {
                format!("{subject} is proven optimal.")
            }
            (true, None) => {
                format!("{subject} is proven optimal within the layout's bound on depth.")
            }
        }
    }

    fn emitted(&self) -> String {
        let code = self.plan.forests().flat_map(|forest| &forest.hot).filter(|&&hot| hot).count();
        let data = self.plan.workload.hits.len() - code;
        format!("Keys emitted as code: {code}. As data: {data}.")
    }

    /// Returns a note for the report if any tree compares its keys as packed integers. Such a tree
    /// is not in dictionary order, so without the note it would look wrongly sorted.
    fn order(&self) -> Option<String> {
        let packed =
            |group: &KeyGroup| group.members.len() > 1 && matches!(group.order, Order::Packed(_));
        let note = "Keys compare as packed integers, not in dictionary order.";
        self.groups().any(packed).then(|| note.to_owned())
    }
}

impl Drift {
    fn sentences(&self) -> Vec<String> {
        let (first, left, whole) = match *self {
            Self { nanoseconds: Some(Times { current, retuned }), .. } => (
                format!("an estimated {current:.1} ns a search, and a re-tuned one {retuned:.1}"),
                retuned / current,
                "the time",
            ),
            Self { current, retuned, .. } => (
                format!("{current:.3} comparisons, and a re-tuned one {retuned:.3}"),
                retuned / current,
                "them",
            ),
        };
        let mut sentences = vec![format!("On the new text this plan takes {first}.")];
        sentences.extend(self.new_kind.iter().map(|kind| format!("That one is {kind}.")));
        sentences.push(if self.pays {
            format!("Re-tuning pays: it saves {:.0}% of {whole}.", 100.0 * (1.0 - left))
        } else {
            "Re-tuning does not pay.".to_owned()
        });
        sentences
    }
}
