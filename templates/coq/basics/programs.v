(** Words and programs. Needs: elements. *)

(* Positions count the generators from 0, and then the lines of the program. *)
Inductive letter := Pow (position : N) (exponent : Z).
Definition word := list letter.
Definition program := list word.
Definition position_of '(Pow position _) := position.

Fixpoint power (e : element) (n : positive) : element :=
  match n with
  | xH => e
  | xO n => let f := power e n in mul f f
  | xI n => let f := power e n in mul e (mul f f)
  end.

(* For each position, its element, and its word if it is a line. *)
Definition values := trie (element * option word).
Definition pick (known : values) (x : N) := match get known x with Some (e, _) => e | None => one end.
Definition select (known : values) := map (pick known).

Definition value (known : values) '(Pow position exponent) :=
  match exponent with
  | Z0 => one
  | Zpos n => power (pick known position) n
  | Zneg n => inv (power (pick known position) n)
  end.

Definition evaluate known (w : word) :=
  match w with [] => one | l :: w => fold_left (fun e l => mul e (value known l)) w (value known l) end.

Definition push entry '((next, known) : N * values) := (N.succ next, set next entry known).
Definition run (X : list element) (lines : program) : values :=
  let start := fold_left (fun state e => push (e, None) state) X (0, Leaf) in
  snd (fold_left (fun state w => push (evaluate (snd state) w, Some w) state) lines start).

Lemma evaluate_within H known w : is_group H ->
  (forall l, In l w -> within H (pick known (position_of l))) -> within H (evaluate known w).
Proof.
  intros HH Letters. assert (V : forall l, In l w -> within H (value known l)).
  { intros [x exponent] Hx%Letters.
    assert (forall n, within H (power (pick known x) n)) by (induction n; simpl; auto using within_mul).
    destruct exponent; simpl; auto using within_inv, within_one. }
  destruct w; simpl in *; [now apply within_one|]. apply fold_invariant; auto using within_mul.
Qed.

(* Each element lies in G, and a line lies in each group that holds its letters. *)
Definition sound_values (G : subset) (known : values) :=
  (forall x, within G (pick known x)) /\
  forall x e w H, get known x = Some (e, Some w) -> is_group H ->
    (forall l, In l w -> within H (pick known (position_of l))) -> within H e.

Lemma run_sound G X lines : is_group G -> Forall (within G) X -> sound_values G (run X lines).
Proof.
  rewrite Forall_forall. intros HG HX.
  set (P (s : N * values) := sound_values G (snd s) /\ forall x, fst s <= x -> get (snd s) x = None).
  assert (Push : forall s e o, P s -> within G e -> (forall w, o = Some w -> e = evaluate (snd s) w) ->
                 P (push (e, o) s)).
  { intros [n known] e o [[All Lines] Fresh] He Ho. simpl in *. split; [split|]; simpl.
    - intros x. specialize (All x). unfold pick in *. rewrite get_set. now destruct (x =? n).
    - intros x f w H E HH Letters.
      assert (Old : forall l, In l w -> within H (pick known (position_of l))).
      { intros l Hl%Letters. unfold pick in *. rewrite get_set in Hl.
        destruct (N.eqb_spec (position_of l) n) as [->|]; [|easy]. rewrite Fresh by easy.
        now apply within_one. }
      rewrite get_set in E. destruct (x =? n); [|now apply (Lines x f w)].
      injection E as <- ->%Ho. now apply evaluate_within.
    - intros x Hx%N.le_succ_l. rewrite get_set. destruct (N.eqb_spec x n) as [->|].
      + now apply N.lt_irrefl in Hx.
      + now apply Fresh, N.lt_le_incl. }
  unfold run. apply (fold_invariant P); [|apply fold_invariant].
  - intros s w _ Hs. apply Push; [easy| |congruence]. apply evaluate_within; [easy|]. intros. apply Hs.
  - intros s e He Hs. apply Push; auto. easy.
  - split; [split; [intros; now apply within_one|]|]; easy.
Qed.

Lemma run_values X lines : Forall good X -> sound_values (span X) (run X lines).
Proof. intros HX. apply run_sound; [now apply span_group|now apply within_span]. Qed.

Lemma select_within G known positions : sound_values G known -> Forall (within G) (select known positions).
Proof. intros [H _]. now apply Forall_map, Forall_forall. Qed.

Lemma select_good G known positions : sound_values G known -> Forall good (select known positions).
Proof. intros H. now apply (within_good G), select_within. Qed.

(* Whether the lines build each target from the sources alone. *)
Definition built_from (known : values) (sources targets : list N) : bool :=
  let step '(x, built) :=
    (N.succ x, match get known x with
               | Some (_, Some w) => if forallb (fun l =>
                 has built (position_of l)) w then set x tt built else built
               | _ => built
               end) in
  forallb (has (snd (N.iter (count (keys known)) step (0, set_of sources)))) targets.

Lemma built_from_sound G known sources targets : sound_values G known ->
  built_from known sources targets = true ->
  Forall (within (span (select known sources))) (select known targets).
Proof.
  intros HK. pose proof (select_good _ _ sources HK) as Good. unfold built_from.
  rewrite forallb_forall. intros Built. apply Forall_map, Forall_forall. intros t Ht%Built. clear Built.
  revert t Ht. apply N.iter_invariant.
  - intros [x built] IH t. simpl in *. destruct (get known x) as [[e [w|]]|] eqn:E; auto.
    destruct (forallb _ w) eqn:Letters; auto. unfold has. rewrite get_set.
    destruct (N.eqb_spec t x) as [->|]; [intros _|apply IH]. unfold pick. rewrite E. tests Letters.
    apply (proj2 HK _ _ _ _ E); auto using span_group.
  - intros t Ht%has_set_of. apply within_span in Good. rewrite Forall_forall in Good. now apply Good, in_map.
Qed.
