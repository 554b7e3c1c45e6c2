"""The learner's loops over flat arrays of 32-bit integers. They run compiled, or as they are.

letter  2i for unknown i, and 2i + 1 for its inverse
dart    edge k walked forwards (2k) or backwards (2k + 1); it arrives where dart ^ 1 leaves
vertex  the states come first, then the unobserved ones; edge k leads to `named + k`, unless it ends its path
root    the name of a class of merged vertices, which is a state if the class has one
"""

from typing import Any, NamedTuple

Ints = Any  # array("i") or a memoryview like it, which the compiled kernels see as a NumPy array

NONE = -1
LARGEST = 2**31 - 1


class Paths(NamedTuple):
    """A path for each equation. Its edges are those from `offsets[i]` up to `offsets[i + 1]`."""

    states: int
    named: int
    offsets: Ints
    letters: Ints  # of each edge
    origins: Ints  # of each dart


class Classes(NamedTuple):
    """Union-find over the vertices, and a table of the one dart for each root and letter."""

    parent: Ints
    size: Ints
    first: Ints  # for each root, the head of its list of darts
    following: Ints  # for each dart, the next in its root's list or in the queue
    hashed: bool  # with few unknowns, each root and letter has a bucket to itself instead
    stride: int  # above every letter; odd if hashed
    buckets: Ints  # if hashed, their number is a power of two
    owner: Ints  # if hashed, for each dart in the table, its root
    chain: Ints  # if hashed, for each dart in the table, the next in its bucket
    merges: Ints  # two darts for each merge, in order


class Forest(NamedTuple):
    """The merges as a rooted forest on the vertices. A vertex has a lower rank than its ancestors."""

    link: Ints  # for each vertex, the merge that joins it to its parent
    rank: Ints
    degree: Ints
    top: Ints  # union-find over the merges that are known to be needed
    needed: Ints  # for each merge, 1 or 0
    waiting: Ints  # needed merges whose own reasons are yet to be marked


def gather(values: Ints, positions: Ints, found: Ints) -> None:
    """Fill in the values at these positions."""
    for place in range(len(positions)):
        found[place] = values[positions[place]]


def measure(offsets: Ints, numbers: Ints, picked: Ints) -> int:
    """Fill in where the words with these numbers begin when set in a row, and give their total length."""
    total = 0
    for place in range(len(numbers)):
        total += offsets[numbers[place] + 1] - offsets[numbers[place]]
        picked[place + 1] = min(total, LARGEST)
    return total


def copy_words(offsets: Ints, letters: Ints, numbers: Ints, picked: Ints) -> None:
    """Set the letters of the words with these numbers in a row."""
    done = 0
    for place in range(len(numbers)):
        for position in range(offsets[numbers[place]], offsets[numbers[place] + 1]):
            picked[done], done = letters[position], done + 1


def lay_out(paths: Paths, starts: Ints, ends: Ints) -> int:
    """Fill in the origins. Give a path that joins two states and has no edge, or else NONE.

    A path with the end NONE stops at a vertex of its own.
    """
    absurd = NONE
    for path in range(len(starts)):
        vertex, stop = starts[path], paths.offsets[path + 1]
        for edge in range(paths.offsets[path], stop):
            paths.origins[2 * edge] = vertex
            vertex = ends[path] if edge == stop - 1 and ends[path] != NONE else paths.named + edge
            paths.origins[2 * edge + 1] = vertex
        if ends[path] != NONE and vertex != ends[path]:
            absurd = path
    return absurd


def find(parent: Ints, vertex: Any) -> Any:
    """The root of a vertex. A root's parent is NONE."""
    while parent[vertex] != NONE:
        if parent[parent[vertex]] != NONE:
            parent[vertex] = parent[parent[vertex]]
        vertex = parent[vertex]
    return vertex


def letter_of(paths: Paths, dart: Any) -> Any:
    """The letter that a dart spells."""
    return paths.letters[dart >> 1] ^ (dart & 1)


def bucket_of(classes: Classes, root: Any, letter: Any) -> Any:
    """Where the table keeps a root's dart for a letter."""
    key = root * classes.stride + letter
    return key & (len(classes.buckets) - 1) if classes.hashed else key


def leaving(paths: Paths, classes: Classes, root: Any, letter: Any) -> Any:
    """The dart in the table that leaves a root with a letter, or NONE."""
    dart = classes.buckets[bucket_of(classes, root, letter)]
    while (
        classes.hashed and dart != NONE and (classes.owner[dart] != root or letter_of(paths, dart) != letter)
    ):
        dart = classes.chain[dart]
    return dart


def attach(classes: Classes, dart: int, root: int, letter: int) -> None:
    """Put a dart in the table and in its root's list."""
    bucket = bucket_of(classes, root, letter)
    if classes.hashed:
        classes.chain[dart], classes.owner[dart] = classes.buckets[bucket], root
    classes.buckets[bucket] = dart
    classes.following[dart], classes.first[root] = classes.first[root], dart


def detach(classes: Classes, dart: int, letter: int) -> None:
    """Take a dart out of a hashed table."""
    bucket = bucket_of(classes, classes.owner[dart], letter)
    if classes.buckets[bucket] == dart:
        classes.buckets[bucket] = classes.chain[dart]
    else:
        before = classes.buckets[bucket]
        while classes.chain[before] != dart:
            before = classes.chain[before]
        classes.chain[before] = classes.chain[dart]


def unite(paths: Paths, classes: Classes, one: int, other: int) -> int:
    """Merge two roots, and give the one that is a root no longer."""
    if one < paths.states or (other >= paths.states and classes.size[one] > classes.size[other]):
        one, other = other, one
    classes.parent[one] = other
    classes.size[other] += classes.size[one]
    return one


def fold(paths: Paths, classes: Classes, complete: int) -> tuple[int, int, int, int]:
    """Take in dart after dart, merging, until two states meet or they alone hold all `complete` darts.

    Gives the number of darts taken in, the number of merges, and the two states or NONE.
    """
    head = tail = NONE  # of the queue of darts that lost their root
    taken = count = at_states = elsewhere = 0
    while head != NONE or taken % 2 or (taken < len(paths.origins) and (elsewhere or at_states < complete)):
        if head == NONE:
            dart, taken = taken, taken + 1
        else:
            dart, head = head, classes.following[head]
        root, letter = find(classes.parent, paths.origins[dart]), letter_of(paths, dart)
        twin = leaving(paths, classes, root, letter)
        if twin == NONE:
            attach(classes, dart, root, letter)
            at_states, elsewhere = at_states + (root < paths.states), elsewhere + (root >= paths.states)
            continue
        one = find(classes.parent, paths.origins[dart ^ 1])
        other = find(classes.parent, paths.origins[twin ^ 1])
        if one == other:
            continue
        classes.merges[2 * count], classes.merges[2 * count + 1] = twin, dart
        count += 1
        if one < paths.states and other < paths.states:
            return taken, count, one, other
        dart = classes.first[unite(paths, classes, one, other)]
        while dart != NONE:
            if classes.hashed:
                detach(classes, dart, letter_of(paths, dart))
            if head == NONE:
                head = dart
            else:
                classes.following[tail] = dart
            tail, dart, elsewhere = dart, classes.following[dart], elsewhere - 1
    return taken, count, NONE, NONE


def list_edges(paths: Paths, classes: Classes, darts: Ints, sources: Ints, targets: Ints) -> int:
    """List the edges of the folded graph, each as a dart with an even letter and two roots; count them."""
    count = 0
    for root in range(len(classes.parent)):
        dart = classes.first[root] if classes.parent[root] == NONE else NONE
        while dart != NONE:
            if letter_of(paths, dart) % 2 == 0:
                darts[count], sources[count] = dart, root
                targets[count] = find(classes.parent, paths.origins[dart ^ 1])
                count += 1
            dart = classes.following[dart]
    return count


def walk(table: Ints, width: int, offsets: Ints, letters: Ints, points: Ints) -> None:
    """Move each point along its word, or to NONE. `table[width * point + letter]` is an image or NONE."""
    for path in range(len(points)):
        for edge in range(offsets[path], offsets[path + 1]):
            if points[path] != NONE:
                points[path] = table[width * points[path] + letters[edge]]


def across(paths: Paths, merges: Ints, merge: int, vertex: Any) -> Any:
    """The other of the two vertices that a merge joins."""
    return paths.origins[merges[2 * merge] ^ 1] ^ paths.origins[merges[2 * merge + 1] ^ 1] ^ vertex


def root_forest(paths: Paths, merges: Ints, forest: Forest) -> None:
    """Peel off leaves. `link` holds the XOR of a vertex's merges, so a leaf knows its only one."""
    for position in range(2 * len(forest.needed)):
        vertex = paths.origins[merges[position] ^ 1]
        forest.degree[vertex] += 1
        forest.link[vertex] ^= position >> 1
    peeled = 0
    for start in range(len(forest.link) - 1, -1, -1):
        leaf = start
        while leaf >= start and forest.degree[leaf] == 1:
            above = across(paths, merges, forest.link[leaf], leaf)
            forest.degree[leaf], forest.rank[leaf] = 0, peeled
            forest.degree[above] -= 1
            forest.link[above] ^= forest.link[leaf]
            leaf, peeled = above, peeled + 1


def mark_path(paths: Paths, merges: Ints, forest: Forest, one: int, other: int, waiting: int) -> int:
    """Mark the merges between two vertices of one class, and give the new number of those waiting."""
    one, other = find(forest.top, one), find(forest.top, other)
    while one != other:
        if forest.rank[one] > forest.rank[other]:
            one, other = other, one
        merge = forest.link[one]
        forest.needed[merge], forest.waiting[waiting] = 1, merge
        forest.top[one] = across(paths, merges, merge, one)
        one, waiting = find(forest.top, one), waiting + 1
    return waiting


def mark_needed(paths: Paths, merges: Ints, forest: Forest, goals: Ints) -> None:
    """Mark the merges that join each pair of vertices in `goals`, and those that they rest on."""
    waiting = 0
    for goal in range(0, len(goals), 2):
        waiting = mark_path(paths, merges, forest, goals[goal], goals[goal + 1], waiting)
    while waiting:
        merge = forest.waiting[waiting - 1]
        one, other = paths.origins[merges[2 * merge]], paths.origins[merges[2 * merge + 1]]
        waiting = mark_path(paths, merges, forest, one, other, waiting - 1)


def keep_needed(paths: Paths, merges: Ints, needed: Ints, kept: Ints, edges: Ints, used: Ints) -> None:
    """Copy the needed merges to `kept`, with their darts counted along the used paths alone.

    `edges` comes with 1 for each edge that must stay, and `used` leaves with 1 for each path that has one.
    """
    count = 0
    for position in range(2 * len(needed)):
        if needed[position >> 1]:
            kept[count], edges[merges[position] >> 1] = merges[position], 1
            count += 1
    number = 0
    for path in range(len(used)):
        for edge in range(paths.offsets[path], paths.offsets[path + 1]):
            used[path] |= edges[edge]
        for edge in range(paths.offsets[path], paths.offsets[path + 1]):
            edges[edge], number = number, number + used[path]
    for position in range(count):
        kept[position] = 2 * edges[kept[position] >> 1] + (kept[position] & 1)


HELPERS = (find, letter_of, bucket_of, leaving, attach, detach, unite, across, mark_path)
