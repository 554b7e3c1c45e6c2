(* A graph has arcs, and a list of points for each colour. An edge is an arc each way. *)
Record graph := Graph { arcs : list (point * point); colours : list (list point) }.
Definition both_ways (edges : list (point * point)) := edges ++ map (fun '(x, y) => (y, x)) edges.

(* g is a bijection that moves only the vertices, and takes the arcs and colours of X to those of Y. *)
Definition isomorphism (vertices : list point) (X Y : graph) (g : permutation) :=
  (exists h, inverse g h) /\ (forall x, ~ In x vertices -> g x = x) /\
  (forall x y, In (x, y) (arcs X) <-> In (g x, g y) (arcs Y)) /\
  Forall2 (fun A B => forall x, In x A <-> In (g x) B) (colours X) (colours Y).
