//! Rust has no `goto`, so a graph is laid out as nested blocks and loops, in which each edge is a
//! `break`, a `continue` or the target's own code (Ramsey, "Beyond Relooper", 2022).
//!
//! A loop with two ways in has no such layout, and compilers dislike very deep nesting. The nodes
//! at fault become *hubs*: arms of an outer `match`, which are entered by setting its variable.

/// Counts blocks and nodes, each of which is a few levels to the compiler.
const MOST_DEPTH: usize = 48;

#[derive(Clone, Default)]
pub struct Nesting {
    pub is_hub: bool,
    /// An edge leads back to it.
    pub is_loop: bool,
    /// Several edges lead forward to it, so its code follows a block that they break out of.
    pub is_join: bool,
    /// The joins that follow this node's code, the first to be written first.
    pub joins: Vec<usize>,
    /// Its place in reverse postorder.
    rank: usize,
}

pub struct Structure {
    /// For each node, and last for the outer `match`.
    pub nestings: Vec<Nesting>,
}

impl Structure {
    /// `edges[n]` lists the target of every jump that node `n` makes. `entries` become hubs.
    pub fn new(edges: &[Vec<usize>], entries: &[usize]) -> Structure {
        let mut hubs = entries.to_vec();
        loop {
            hubs.sort_unstable();
            hubs.dedup();
            match Structure::attempt(edges, &hubs) {
                Ok(structure) => return structure,
                Err(at_fault) => hubs.extend(at_fault),
            }
        }
    }

    pub fn root(&self) -> &Nesting {
        &self.nestings[self.nestings.len() - 1]
    }

    pub fn leads_back(&self, from: usize, to: usize) -> bool {
        self.nestings[to].rank <= self.nestings[from].rank
    }

    fn attempt(edges: &[Vec<usize>], hubs: &[usize]) -> Result<Structure, Vec<usize>> {
        let root = edges.len();
        let mut nestings = vec![Nesting::default(); root + 1];
        hubs.iter().for_each(|&hub| nestings[hub].is_hub = true);
        let inner = |targets: &Vec<usize>| {
            targets.iter().copied().filter(|&target| !nestings[target].is_hub).collect()
        };
        let edges: Vec<Vec<usize>> = edges.iter().map(inner).chain([hubs.to_vec()]).collect();
        let order = reverse_postorder(&edges, root);
        order.iter().enumerate().for_each(|(rank, &node)| nestings[node].rank = rank);

        // Where every loop has one way in, the forward edges alone decide the dominators.
        let mut dominators: Vec<Option<usize>> = vec![None; root + 1];
        let mut back_edges = Vec::new();
        for (from, to) in
            order.iter().flat_map(|&from| edges[from].iter().map(move |&to| (from, to)))
        {
            if nestings[to].rank <= nestings[from].rank {
                nestings[to].is_loop = true;
                back_edges.push((from, to));
                continue;
            }
            nestings[to].is_join = dominators[to].is_some();
            dominators[to] = Some(
                dominators[to].map_or(from, |other| common(&dominators, &nestings, from, other)),
            );
        }
        back_edges.retain(|&(from, to)| common(&dominators, &nestings, from, to) != to);
        if !back_edges.is_empty() {
            return Err(back_edges.into_iter().map(|(_, to)| to).collect());
        }

        for &node in &order {
            if let Some(dominator) = dominators[node].filter(|_| nestings[node].is_join) {
                nestings[dominator].joins.push(node);
            }
        }
        let (mut depths, mut too_deep) = (vec![0; root + 1], Vec::new());
        for &node in &order {
            let joins = &nestings[node].joins;
            too_deep.extend(joins.iter().skip(MOST_DEPTH / 2));
            depths[node] = dominators[node].map_or(0, |outer| depths[outer] + 1)
                + joins.len().min(MOST_DEPTH / 2);
            if depths[node] > MOST_DEPTH && !nestings[node].is_hub {
                too_deep.push(node);
                depths[node] = 0;
            }
        }
        if too_deep.is_empty() { Ok(Structure { nestings }) } else { Err(too_deep) }
    }
}

/// The nearest node that dominates both.
fn common(
    dominators: &[Option<usize>],
    nestings: &[Nesting],
    mut one: usize,
    mut other: usize,
) -> usize {
    while one != other {
        let later = if nestings[one].rank > nestings[other].rank { &mut one } else { &mut other };
        *later = dominators[*later].expect("only the root, which is first, has no dominator");
    }
    one
}

fn reverse_postorder(edges: &[Vec<usize>], root: usize) -> Vec<usize> {
    let (mut seen, mut order) = (vec![false; edges.len()], Vec::new());
    let mut path = vec![(root, edges[root].iter())];
    while let Some((node, targets)) = path.last_mut() {
        match targets.find(|&&target| !std::mem::replace(&mut seen[target], true)) {
            Some(&target) => path.push((target, edges[target].iter())),
            None => {
                order.push(*node);
                path.pop();
            }
        }
    }
    order.reverse();
    order
}
