(** Counting sets of permutations. Needs: elements. *)

Definition counts (G : subset) (n : N) := exists l, NoDupA same l /\ count l = n /\ forall g, G g <->
  InA same g l.
Definition at_most (G : subset) (n : N) := exists l, count l = n /\ forall g, G g -> InA same g l.

Lemma count_cons {T} (x : T) l : count (x :: l) = N.succ (count l).
Proof. apply Nat2N.inj_succ. Qed.

Lemma count_app {T} (l m : list T) : count (l ++ m) = count l + count m.
Proof. unfold count. now rewrite length_of_app, Nat2N.inj_add. Qed.

Lemma count_map {S T} (f : S -> T) l : count (map f l) = count l.
Proof. unfold count. now rewrite length_of_map. Qed.

Lemma order_iff (G K : subset) n : counts K n -> (forall g, G g <-> K g) -> counts G n.
Proof. intros (l & D & L & M) E. exists l. do 2 (split; [easy|]). intros g. now rewrite E. Qed.

Lemma order_single (G : subset) k : (forall g, G g <-> same g k) -> counts G 1.
Proof.
  intros E. exists [k]. split; [apply NoDupA_singleton|split; [easy|]]. intros g. now rewrite InA_singleton.
Qed.

Lemma order_at_most G n : counts G n -> at_most G n.
Proof. intros (l & _ & L & M). exists l. split; [easy|apply M]. Qed.

Lemma at_most_subset G K n : subgroup K G -> at_most G n -> at_most K n.
Proof. intros S (l & L & M). exists l. auto. Qed.

Lemma pigeonhole G K n : counts K n -> subgroup K G -> at_most G n -> subgroup G K.
Proof.
  intros (l & Distinct & <- & HK) S (m & Length%Nat2N.inj & HG) g Hg%HG. apply HK.
  assert (I : forall h, InA same h l -> InA same h m) by (intros h Hh; now apply HG, S, HK).
  clear HK HG S. revert m Length Hg I. induction Distinct as [|k l New _ IH]; intros m Length Hg I.
  - now destruct m.
  - destruct (InA_split (I k ltac:(now left))) as (m1 & k' & m2 & E & ->).
    assert (Split : forall h, InA same h (m1 ++ k' :: m2) -> same h k \/ InA same h (m1 ++ m2)).
    { intros h. rewrite !InA_app_iff, InA_cons, E. tauto. }
    destruct (Split _ Hg) as [|Rest]; [now left|right]. apply (IH (m1 ++ m2)); [|easy|].
    + rewrite length_of_app in *. simpl in Length. rewrite Nat.add_succ_r in Length. congruence.
    + intros h Hh. destruct (Split h) as [F|]; auto. now rewrite F in Hh.
Qed.

Lemma in_image (f : permutation -> permutation) l g : (forall h k, same h k -> same (f h) (f k)) ->
  InA same g (map f l) <-> exists h, InA same h l /\ same g (f h).
Proof.
  intros Hf. rewrite InA_alt. split.
  - intros (k & E & (h & <- & Hh)%in_map_iff). exists h. split; [now apply (In_InA _)|easy].
  - intros (h & (k & F%Hf & Hk)%InA_alt & E). exists (f k). split; [now rewrite E|now apply in_map].
Qed.

Lemma order_coset H v n : injective v -> counts H n -> counts (coset H v) n.
Proof.
  intros Hv (l & Distinct & <- & M). exists (map (fun h => h ** v) l).
  assert (Hf : forall h k, same h k -> same (h ** v) (k ** v)) by (intros h k E x; now rewrite E).
  split; [clear M|split; [apply count_map|]].
  - induction Distinct as [|h l New _ IH]; simpl; constructor; [|easy]. rewrite in_image by easy.
    intros (k & Hk & E). apply New. apply (InA_eqA _ (x := k)); [|easy]. intros x. symmetry. apply Hv, E.
  - intros g. rewrite in_image by easy. split; intros (h & Hh%M & E); now exists h.
Qed.

(* A set that falls into parts of one size. *)
Lemma order_parts {T} (equal : T -> T -> Prop) (names : list T) (part : T -> subset) n :
  NoDupA equal names -> (forall i, In i names -> counts (part i) n) ->
  (forall i j g, In i names -> In j names -> part i g -> part j g -> equal i j) ->
  counts (fun g => exists i, In i names /\ part i g) (count names * n).
Proof.
  induction 1 as [|i names New _ IH]; intros Parts Apart.
  - exists []. repeat split; [constructor|now intros (i & [] & _)|easy].
  - destruct IH as (l & Dl & Ll & Ml); [simpl in *; auto|simpl in *; eauto|].
    destruct (Parts i) as (m & Dm & Lm & Mm); [now left|]. exists (m ++ l). split; [|split].
    + apply (NoDupA_app _ Dm Dl). intros g Hi%Mm (j & Hj & Hg)%Ml. apply New, InA_alt. exists j. simpl in *.
      eauto.
    + now rewrite count_app, count_cons, N.mul_succ_l, Ll, Lm, N.add_comm.
    + intros g. rewrite InA_app_iff, <- Mm, <- Ml. simpl.
      split; [intros (j & [<-|] & Hg)|intros [|(j & ? & ?)]]; eauto.
Qed.

Lemma order_by_image (G : subset) (root : point) points n : NoDup points ->
  (forall g, G g -> In (g root) points) -> (forall y, In y points -> counts (fun g => G g /\ g root = y) n) ->
  counts G (count points * n).
Proof.
  intros Distinct Inside Parts.
  eapply order_iff; [apply (order_parts eq points (fun y g => G g /\ g root = y) n); [|exact Parts|]|].
  - clear - Distinct. induction Distinct; constructor; [|easy]. now intros (y & <- & Hy)%InA_alt.
  - simpl. intuition congruence.
  - intros g. split; [eauto|now intros (y & _ & Hg & _)].
Qed.

Lemma counts_numbered G n : counts G n -> has_order G n.
Proof.
  intros (l & Distinct & <- & M).
  enough (has_order (fun g => InA same g l) (count l)) as (f & Members & Unique).
  { exists f. split; [intros i Hi; now apply M, Members|intros g Hg; now apply Unique, M]. }
  clear M. induction Distinct as [|k l New _ (f & Members & Unique)].
  - exists (fun _ => identity). split; [now intros i Hi%N.nlt_0_r|easy].
  - exists (fun i => if i =? count l then k else f i). rewrite count_cons.
    assert (Less : forall i, i < N.succ (count l) -> i <> count l -> i < count l)
      by (intros i Hi%N.lt_succ_r Ne; now apply N.le_neq).
    split; [intros i Hi; destruct (N.eqb_spec i (count l)); [now left|auto]|].
    intros g [E|Hg]%InA_cons.
    + exists (count l). split; [rewrite N.eqb_refl; split; [apply N.lt_succ_diag_r|easy]|].
      intros i [Hi F]. destruct (N.eqb_spec i (count l)); [easy|]. destruct New. rewrite <- E, F. auto.
    + destruct (Unique g Hg) as (i & [Hi E] & Only). exists i. split.
      * split; [now apply N.lt_lt_succ_r|]. now rewrite (proj2 (N.eqb_neq _ _) (N.lt_neq _ _ Hi)).
      * intros j [Hj F]. destruct (N.eqb_spec j (count l)); [now rewrite F in Hg|auto].
Qed.

(* What a rule establishes for a group G and points P: a test that shows members, one that shows
   non-members, the order of the stabiliser of P as a product, and perhaps generators for it. *)
Record description := Description {
  inside : table -> bool; outside : table -> bool; factors : list N; spanning : option (list element) }.

(* The small factor comes first, as multiplication takes an addition for each of its bits. *)
Definition multiplied : list N -> N := fold_right N.mul 1.

Lemma multiplied_app l m : multiplied (l ++ m) = multiplied l * multiplied m.
Proof.
  induction l as [|x l IH]; cbn [app multiplied fold_right]; [now rewrite N.mul_1_l|].
  now rewrite <- N.mul_assoc, <- IH.
Qed.

Record describes (G : subset) (P : list point) (d : description) : Prop := {
  inside_sound : forall t, inside d t = true -> G (image t);
  outside_sound : forall t, outside d t = true -> ~ G (image t);
  factors_sound : counts (stabiliser G P) (multiplied (factors d));
  spanning_sound : forall Y, spanning d = Some Y -> subgroup (stabiliser G P) (span Y) }.

(* Evidence for a group is a way to describe it, with the proof that this is sound. Each rule makes such. *)
Record group_evidence := {
  describe : list element -> list point -> option description;
  describe_sound : forall X P d, Forall good X -> describe X P = Some d -> describes (span X) P d }.

Definition provided {T} (test : bool) (value : T) := if test then Some value else None.

Lemma provided_sound {T} test (value result : T) : provided test value = Some result ->
  test = true /\ value = result.
Proof. destruct test; [now intros [= ->]|easy]. Qed.

Definition bind {S T} (o : option S) (f : S -> option T) := match o with Some s => f s | None => None end.
