(** Isomorphisms of graphs. Needs: swaps, graph_definitions. *)

Section Isomorphisms.
  Context (V : list point).

  Lemma isomorphism_injective X Y g : isomorphism V X Y g -> injective g.
  Proof. intros [[h I] _] x y E. apply I in E. rewrite <- E. now apply I. Qed.

  Lemma isomorphism_vertices X Y g x : isomorphism V X Y g -> In (g x) V <-> In x V.
  Proof.
    intros Hg. pose proof (isomorphism_injective _ _ _ Hg) as Injective. destruct Hg as (_ & Outside & _).
    split; [|now apply supported_into]. destruct (in_dec N.eq_dec x V) as [|E%Outside]; [easy|now rewrite E].
  Qed.

  Lemma isomorphism_product X Y Z g h k :
    isomorphism V X Y g -> isomorphism V Y Z h -> same k (g ** h) -> isomorphism V X Z k.
  Proof.
    intros ([g' Ig] & Og & Ag & Cg) ([h' Ih] & Oh & Ah & Ch) E. split; [|split; [|split]].
    - exists (h' ** g'). intros x y. now rewrite E, (Ih _ y), <- (Ig x).
    - intros x Hx. now rewrite E, Og, Oh.
    - intros x y. now rewrite !E, Ag, Ah.
    - revert Ch. generalize (colours Z).
      induction Cg as [|A B l m AB _ IH]; inversion 1; subst; constructor; auto.
      intros x. now rewrite E, AB.
  Qed.

  Lemma isomorphism_inverse X Y g h : isomorphism V X Y g -> inverse g h -> isomorphism V Y X h.
  Proof.
    intros (_ & Og & Ag & Cg) I. assert (E : forall y, g (h y) = y) by (intros; now apply I).
    split; [|split; [|split]].
    - exists g. intros x y. symmetry. apply I.
    - intros x Hx. now apply I, Og.
    - intros x y. now rewrite Ag, !E.
    - induction Cg as [|A B l m AB]; constructor; [|easy]. intros x. now rewrite AB, E.
  Qed.

  Lemma automorphism_group X : is_group (isomorphism V X X).
  Proof.
    assert (One : isomorphism V X X identity).
    { split; [now exists identity|]. do 2 (split; [easy|]). induction (colours X); now constructor. }
    split; [|easy| |].
    - intros g h Hg. now apply (isomorphism_product _ _ _ _ _ _ Hg One).
    - intros g h Hg Hh. now apply (isomorphism_product _ _ _ _ _ _ Hg Hh).
    - intros g Hg. pose proof Hg as [[h I] _]. exists h.
      split; [now apply isomorphism_inverse with g|split; intros x; now apply I].
  Qed.
End Isomorphisms.

(* For each point, the ends of the arcs from it. *)
Definition ends (rows : trie (trie unit)) (x : point) :=
  match get rows x with Some row => row | None => Leaf end.
Definition rows_of : list (point * point) -> trie (trie unit) :=
  fold_right (fun '(x, y) rows => set x (set y tt (ends rows x)) rows) Leaf.

Lemma has_arc l x y : has (ends (rows_of l) x) y = true <-> In (x, y) l.
Proof.
  induction l as [|[a b] l IH]; [easy|]. simpl. rewrite <- IH. unfold ends at 1. rewrite get_set.
  destruct (N.eqb_spec x a) as [->|]; [|intuition congruence].
  unfold has. rewrite get_set. destruct (N.eqb_spec y b); intuition congruence.
Qed.

Fixpoint cells_into (g : permutation) (As Bs : list (list point)) : bool :=
  match As, Bs with
  | [], [] => true
  | A :: As, B :: Bs => forallb (has (set_of B)) (map g A) && cells_into g As Bs
  | _, _ => false
  end.

Definition maps_into (X Y : graph) : permutation -> bool :=
  let rows := rows_of (arcs Y) in
  fun g => forallb (fun '(x, y) => has (ends rows (g x)) (g y)) (arcs X) &&
    cells_into g (colours X) (colours Y).

Definition are_isomorphisms (V : list point) (X Y : graph) (A : list cycles) : bool :=
  let '(forward, backward, is_vertex) := (maps_into X Y, maps_into Y X, has (set_of V)) in
  forallb well_formed A &&
  forallb (fun e => forallb is_vertex (domain (forth e)) && forward (act e) &&
    backward (act (inv e))) (map load A).

Lemma are_isomorphisms_sound V X Y A p : are_isomorphisms V X Y A = true -> In p A ->
  isomorphism V X Y (act (load p)).
Proof.
  intros [_ Tests]%andb_prop Hp%(in_map load). tests Tests. apply Tests in Hp. clear Tests.
  pose proof (good_element_of (swaps_of p) : good (load p)) as Good. revert Good Hp. generalize (load p).
  intros e Good Tests. unfold maps_into in Tests. tests Tests.
  destruct Tests as [[Inside [Forward Cells]] [Backward Cells']].
  assert (E : forall x, act (inv e) (act e x) = x) by (intros; now apply back_forth).
  split; [eauto|split; [|split]].
  - intros x Hx. apply image_outside. contradict Hx. now apply has_set_of, Inside.
  - intros x y. split; [now intros H%Forward%has_arc|]. intros H%Backward%has_arc. now rewrite !E in H.
  - revert Cells Cells'. generalize (colours Y). induction (colours X) as [|C Cs IH]; intros [|D Ds]; try easy.
    intros [CD Cells]%andb_prop [DC Cells']%andb_prop. constructor; [|auto]. tests CD. tests DC.
    intros x. split; intros Hx; [|rewrite <- (E x)]; apply has_set_of; auto using in_map.
Qed.

Lemma automorphisms_within V X A : are_isomorphisms V X X A = true ->
  subgroup (span (map load A)) (isomorphism V X X).
Proof.
  intros H. apply (span_least _ _ (automorphism_group V X)). intros e (p & <- & Hp)%in_map_iff.
  now apply (are_isomorphisms_sound _ _ _ A).
Qed.

Theorem isomorphic_sound (why : unit) V X Y p : are_isomorphisms V X Y [p] = true -> isomorphism V X Y (perm p).
Proof.
  intros H. pose proof (are_isomorphisms_sound _ _ _ _ p H (in_eq _ _)) as Hp.
  apply andb_prop in H as [[Formed _]%andb_prop _].
  apply (isomorphism_product _ _ _ _ _ _ _ Hp (has_one _ (automorphism_group V Y))). intros x.
  now rewrite act_load.
Qed.
