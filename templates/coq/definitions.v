From Coq Require Import Bool List PeanoNat Wf_nat PArith NArith ZArith.
From Coq Require Import SetoidList Orders Permutation Sorted Mergesort.
Import ListNotations.
Open Scope N_scope.

(* Points are the natural numbers. A permutation is a function on all of them. *)
Notation point := N (only parsing).
Definition permutation := point -> point.
Definition same (g h : permutation) := forall x, g x = h x.
Definition inverse (g h : permutation) := forall x y, g x = y <-> h y = x.

(* A cycle takes each of its points to the next, and the last to the first. *)
Fixpoint next (first : point) (cycle : list point) (x : point) : point :=
  match cycle with
  | [] => x
  | y :: rest => if x =? y then hd first rest else next first rest x
  end.

(* perm [[1; 2]; [3; 4; 5]] is the permutation (1,2)(3,4,5). *)
Definition cycles := list (list point).
Fixpoint perm (p : cycles) (x : point) : point :=
  match p with
  | [] => x
  | cycle :: rest => perm rest (next (hd x cycle) cycle x)
  end.

(* The least set that holds A and the identity, and is closed under products and inverses. *)
Inductive generated (A : list permutation) : permutation -> Prop :=
  | by_generator g : In g A -> generated A g
  | by_identity : generated A (fun x => x)
  | by_product g h k : generated A g -> generated A h -> same k (fun x => h (g x)) -> generated A k
  | by_inverse g h : generated A g -> inverse g h -> generated A h.

(* With G := group A, the proposition G g says that g is an element of G. *)
Definition group (A : list cycles) : permutation -> Prop := generated (map perm A).

Definition subgroup (H G : permutation -> Prop) := forall g, H g -> G g.
Definition orbit (G : permutation -> Prop) (x y : point) := exists g, G g /\ g x = y.
Definition fixes (g : permutation) (points : list point) := forall x, In x points -> g x = x.

Definition is_base (G : permutation -> Prop) (points : list point) :=
  NoDup points /\ forall g, G g -> fixes g points -> forall x, g x = x.

(* The elements of G can be numbered from 0 to n - 1, so that each has exactly one number. *)
Definition has_order (G : permutation -> Prop) (n : N) :=
  exists numbered : N -> permutation,
    (forall i, i < n -> G (numbered i)) /\
    (forall g, G g -> exists! i, i < n /\ same g (numbered i)).

(* A Schreier tree has one row for each point of the root's orbit, and joins each to the root.
   The label l says that generator l, counting from 1, takes the parent to the child;
   the label -l says that it takes the child to the parent. *)
Inductive row := Root (y : point) | Child (y parent : point) (label : Z).
Definition point_of (r : row) := match r with Root y | Child y _ _ => y end.

Definition edge (A : list cycles) (parent y : point) (label : Z) :=
  exists a, label <> 0%Z /\ nth_error A (Z.abs_nat label - 1) = Some a /\
            if (0 <? label)%Z then perm a parent = y else perm a y = parent.

Inductive joined (A : list cycles) (root : point) (rows : list row) : point -> Prop :=
  | at_root : In (Root root) rows -> joined A root rows root
  | by_edge y parent label : In (Child y parent label) rows -> edge A parent y label ->
      joined A root rows parent -> joined A root rows y.

Definition schreier_tree (A : list cycles) (root : point) (rows : list row) :=
  NoDup (map point_of rows) /\
  (forall y, orbit (group A) root y <-> In y (map point_of rows)) /\
  (forall y, In y (map point_of rows) -> joined A root rows y).
