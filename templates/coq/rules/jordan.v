(** Jordan's theorem, for a 2-cycle or a 3-cycle, and Jordan's step. Needs: alternating, programs. *)

(* Classes as trees of parents, each with its size. *)
Fixpoint head_of (parent : table) (depth : nat) (x : point) : point :=
  match depth, get parent x with S depth, Some y => head_of parent depth y | _, _ => x end.

(* Join two points, and then their images. *)
Fixpoint join (X : list element) (depth : nat) (x y : point) (classes : table * trie N) : table * trie N :=
  let '(parent, weights) := classes in
  let '(a, b) := (head_of parent 64 x, head_of parent 64 y) in
  match depth, a =? b with
  | S depth, false =>
      let size z := match get weights z with Some n => n | None => 1 end in
      let '(a, b) := if size a <? size b then (a, b) else (b, a) in
      fold_left (fun classes e => join X depth (act e x) (act e y) classes) X
        (set a b parent, set b (size a + size b) weights)
  | _, _ => classes
  end.

Section Classes.
  Context (E : point -> point -> Prop) (HE : Equivalence E).

  Lemma head_of_sound parent depth : all_values E parent -> forall x, E x (head_of parent depth x).
  Proof.
    intros All. induction depth as [|depth IH]; intros x; simpl; [reflexivity|].
    destruct (get parent x) as [y|] eqn:Hy; [|reflexivity]. transitivity y; auto.
  Qed.

  Lemma join_sound X : (forall e x y, In e X -> E x y -> E (act e x) (act e y)) ->
    forall depth x y classes, E x y -> all_values E (fst classes) ->
      all_values E (fst (join X depth x y classes)).
  Proof.
    intros Invariant. induction depth as [|depth IH]; intros x y [parent weights] Exy All; [easy|]. cbn [join].
    assert (Heads : E (head_of parent 64 x) (head_of parent 64 y)) by now rewrite <- !head_of_sound.
    revert Heads. generalize (head_of parent 64 x) (head_of parent 64 y). intros a b Heads.
    destruct (a =? b); [easy|].
    destruct (_ <? _); (apply fold_invariant; [auto|now apply all_values_set]).
  Qed.
End Classes.

Section Links.
  Context (G : subset) (HG : is_group G).

  Lemma swap_image g a b x : G g -> swap (g a) (g b) (g x) = g (swap a b x).
  Proof.
    intros Hg%(member_injective _ _ HG). unfold swap.
    destruct (N.eqb_spec (g x) (g a)) as [?%Hg|], (N.eqb_spec (g x) (g b)) as [?%Hg|]; compare_points.
  Qed.

  (* The first way for points to be linked: G holds their transposition. *)
  Definition swapped (a b : point) := G (swap a b).

  Lemma swapped_image g a b : G g -> swapped a b -> swapped (g a) (g b).
  Proof.
    intros Hg H. apply (has_left_quotient _ g _ HG Hg), (has_same _ HG _ _ (has_product _ HG _ _ H Hg)).
    intros x. now apply swap_image.
  Qed.

  Lemma swapped_equivalence : Equivalence swapped.
  Proof.
    assert (Refl : forall a, swapped a a)
      by (intros a; apply (has_same _ HG _ _ (has_one _ HG)); intros x; compare_points).
    split; [easy|intros a b H; apply (has_same _ HG _ _ H); intros x; compare_points|].
    intros a b c Hab Hbc. destruct (N.eq_dec a b) as [->|]; [easy|]. destruct (N.eq_dec a c) as [->|]; [easy|].
    generalize (swapped_image _ _ _ Hbc Hab). compare_points.
  Qed.

  Lemma swapped_threes a B : (forall x, In x B -> swapped a x) -> all_threes G B.
  Proof.
    pose proof swapped_equivalence. intros All x y z Hx%All Hy%All Hz%All _ _ _.
    assert (swapped x y /\ swapped x z) as [Hxy Hxz] by (split; now transitivity a).
    exact (has_product _ HG _ _ Hxy Hxz).
  Qed.

  (* The second: G holds a 3-cycle through them. *)
  Definition cycled (a b c : point) := a <> b /\ b <> c /\ a <> c /\ G (three a b c).
  Definition linked (a b : point) := a = b \/ exists c, cycled a b c.

  Lemma cycled_image g a b c : G g -> cycled a b c -> cycled (g a) (g b) (g c).
  Proof.
    intros Hg (? & ? & ? & H3). pose proof (member_injective _ _ HG Hg) as Injective. repeat split; auto.
    apply (has_left_quotient _ g _ HG Hg), (has_same _ HG _ _ (has_product _ HG _ _ H3 Hg)).
    intros x. unfold three. now rewrite !swap_image.
  Qed.

  Lemma rotated a b c : cycled a b c -> cycled b c a.
  Proof. intros (? & ? & ? & H3). repeat split; auto. apply (has_same _ HG _ _ H3). intros x. unfold three.
  compare_points. Qed.

  Lemma reversed a b c : cycled a b c -> cycled b a c.
  Proof.
    intros (? & ? & ? & H3). repeat split; auto. apply (has_same _ HG _ _ (has_product _ HG _ _ H3 H3)).
    intros x. unfold three. compare_points.
  Qed.

  Ltac conjugate H K :=
    generalize (cycled_image _ _ _ _ (proj2 (proj2 (proj2 K))) H);
    pose proof H as (? & ? & ? & _); pose proof K as (? & ? & ? & _); unfold three; compare_points.

  Lemma linked_equivalence : Equivalence linked.
  Proof.
    split; [now left|intros a b [->|[c H%reversed]]; [now left|right; eauto]|].
    intros x y z [->|[a H]]; [easy|]. intros [<-|[b K]]; [right; eauto|].
    destruct (N.eq_dec x z); [now left|right].
    destruct (N.eq_dec x b) as [<-|]; [exists y; now apply reversed, rotated|]. conjugate H K; eauto.
  Qed.

  Lemma linked_image g a b : G g -> linked a b -> linked (g a) (g b).
  Proof. intros Hg [->|[c H]]; [now left|right]. exists (g c). now apply cycled_image. Qed.

  Lemma linked_threes a B : (forall x, In x B -> linked a x) -> all_threes G B.
  Proof.
    pose proof linked_equivalence. intros All x y z Hx%All Hy%All Hz%All ? ? ?.
    enough (cycled x y z) as (_ & _ & _ & ?) by easy.
    assert (linked x y) as [|[c K]] by (now transitivity a); [easy|].
    assert (linked c z) as [<-|[d L]]; [|easy|].
    { transitivity x; [right; exists y; now do 2 apply rotated|now transitivity a]. }
    destruct (N.eq_dec d x) as [->|]; [|destruct (N.eq_dec d y) as [->|]; [|conjugate K L]].
    - conjugate L K. auto using rotated, reversed.
    - apply reversed in K. conjugate L K. auto using rotated.
  Qed.
End Links.

Definition jordan (lines : program) (position : N) rest (X : list element) (P : list point) :
  option description :=
  let cycle := pick (run X lines) position in
  let a := hd 0 (filter (fun x => negb (act cycle x =? x)) (domain (forth cycle))) in
  let b := act cycle a in
  let c := act cycle b in
  let points := support X in
  let parent := fst (join X (length points) b c (join X (length points) a b (Leaf, Leaf))) in
  let is_joined x := head_of parent 64 x =? head_of parent 64 a in
  let fixed := set_of P in
  let arranged B := let '(first, last) := partition (has fixed) (Points.sort B) in first ++ last in
  let lists := map arranged (all_translates X (filter is_joined points)) in
  let B := hd [] lists in
  let p := nth 1 (rev_append B []) 0 in
  let p' := last B 0 in
  if (if c =? a then equal cycle (table_of [(a, b)])
      else negb (a =? b) && negb (b =? c) && equal cycle (table_of [(a, b); (a, c)])) &&
     forallb is_joined B && distinct B && (2 <? count B) && forallb (has (set_of B)) [p; p'] && negb (p =? p')
  then reduce B p p' (tl lists) (fun Q => Some (describe_alternating B Q)) rest X P
  else None.

Lemma jordan_sound lines position rest X P d : Forall good X ->
  jordan lines position rest X P = Some d -> describes (span X) P d.
Proof.
  intros HX. unfold jordan. pose proof (span_group _ HX) as HG.
  destruct (proj1 (run_values X lines HX) position) as [Member Good].
  set (cycle := pick _ _) in *. set (a := hd 0 _). set (b := act cycle a). set (c := act cycle b).
  set (B := hd [] _).
  set (p := nth 1 _ 0). set (p' := last B 0). clearbody p p' B c b a.
  destruct (_ && negb (p =? p')) eqn:Tests; [|easy].
  tests Tests. destruct Tests
    as [[[[[Cycle Joined] Distinct%distinct_sound] _] Ends] Ne%negb_true_iff%N.eqb_neq].
  apply (reduce_sound (alternating B)); [easy| | |intros Q e [= <-]; now apply describe_alternating_sound].
  { apply alternating_factor; [apply has_set_of, Ends; simpl; auto..|easy]. }
  apply (threes_generate _ _ HG Distinct).
  assert (All : forall E, Equivalence E -> (forall g x y, span X g -> E x y -> E (g x) (g y)) -> E a b ->
    E b c ->
                forall x, In x B -> E a x).
  { intros E HE Invariant Eab Ebc x Hx%Joined%N.eqb_eq. set (parent := fst _) in Hx.
    assert (H : all_values E parent)
      by (do 2 (apply (join_sound E HE); auto using in_span); apply all_values_leaf).
    rewrite (head_of_sound E HE parent 64 H a), <- Hx. symmetry. now apply head_of_sound. }
  assert (Equal : forall l, equal cycle (table_of l) = true -> span X (swapping l)).
  { intros l E%(equal_sound _ _ Good). apply (generated_same _ _ _ Member). intros x.
    now rewrite <- image_table_of. }
  destruct (N.eqb_spec c a) as [Back|].
  - apply Equal in Cycle. pose proof (swapped_equivalence _ HG).
    apply (swapped_threes _ HG a), All; [easy|now apply swapped_image|easy|rewrite Back; now symmetry].
  - tests Cycle. rewrite !negb_true_iff, !N.eqb_neq in Cycle. destruct Cycle as [[? ?] Three%Equal].
    assert (cycled (span X) a b c) by (repeat split; auto).
    apply (linked_threes _ HG a), All; [now apply linked_equivalence|now apply linked_image|right..];
      eauto using rotated.
Qed.

Definition Jordan lines position rest := Build_group_evidence _ (jordan_sound lines position rest).
