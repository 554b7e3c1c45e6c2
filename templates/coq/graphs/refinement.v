(** Colour refinement, which an isomorphism respects. Needs: isomorphisms, sorting. *)

Definition colouring := point -> N.
Definition matches (g : permutation) (c d : colouring) := forall x, d (g x) = c x.

(* For each vertex, the ends of its arcs and, in a directed graph, the starts of those into it. *)
Definition side := list (point * (list point * list point)).
Definition side_of (V : list point) (directed : bool) (X : graph) : side :=
  let out := rows_of (arcs X) in
  let into := rows_of (if directed then map (fun '(x, y) => (y, x)) (arcs X) else []) in
  map (fun x => (x, (domain (ends out x), domain (ends into x)))) V.

(* Numbers written one after another, each with its end marked. Soundness needs nothing of this. *)
Fixpoint prefixed (n rest : positive) : positive :=
  match n with xH => rest~0 | xO n => (prefixed n rest)~0~1 | xI n => (prefixed n rest)~1~1 end.
Definition code (l : list N) : N := Npos (fold_right (fun n => prefixed (N.succ_pos n)) xH l).

Definition signature (c : colouring) '((x, (out, into)) : point * (list point * list point)) : N :=
  code (c x :: count out :: Points.sort (map c out) ++ Points.sort (map c into)).

(* A round names the signatures, and says how often each name occurs. *)
Definition round := (trie N * list N)%type.
Definition recoloured (s : side) (names : trie N) (c : colouring) : colouring :=
  image (trie_of (map (fun v => (fst v, match get names (signature c v) with Some n => n | None => 0 end)) s)).
Definition tally (V : list point) (c : colouring) := Points.sort (map c V).

(* None if a tally differs. *)
Fixpoint replay (V : list point) (s : side) (rounds : list round) (c : colouring) : option colouring :=
  match rounds with
  | [] => Some c
  | (names, expected) :: rounds =>
      let c := recoloured s names c in
      if list_eq_dec N.eq_dec (tally V c) expected then replay V s rounds c else None
  end.

(* Rounds until one splits no cell. After that one, equal tallies of single vertices give an isomorphism. *)
Fixpoint settle (V : list point) (s : side) (fuel : nat) (cells : N) (c : colouring) : list round :=
  let name '(n, names) v := let k :=
    signature c v in if has names k then (n, names) else (N.succ n, set k (N.succ n) names) in
  let '(n, names) := fold_left name s (0, Leaf) in
  let c := recoloured s names c in
  (names, tally V c) :: match fuel, n =? cells with S fuel, false => settle V s fuel n c | _, _ => [] end.

Definition rounds_for V s c := settle V s (length V) (count (keys (set_of (map c V)))) c.

Definition single (c : colouring) (y : point) : colouring := fun x => if x =? y then 0 else N.succ (c x).

Definition given (V : list point) (X : graph) : colouring :=
  let cells := map set_of (colours X) in
  image (tabulate (fun x => fold_right
    (fun cell n => if has cell x then N.succ_double n else N.double n) 0 cells) V).

Section Refinement.
  Context (V : list point) (directed : bool) (X Y : graph) (g : permutation) (Distinct : NoDup V)
          (Hg : isomorphism V X Y g).

  Lemma sorted_alike c d l m : matches g c d -> NoDup l -> NoDup m -> (forall x, In x l <-> In (g x) m) ->
    Points.sort (map d m) = Points.sort (map c l) /\ count m = count l.
  Proof.
    intros M Dl Dm E. assert (P : Permutation m (map g l)).
    { apply NoDup_Permutation; [easy|apply map_distinct; [exact (isomorphism_injective _ _ _ _ Hg)|easy]|].
      intros y. rewrite in_map_iff. split; [|now intros (x & <- & Hx%E)]. destruct Hg as [[h I] _].
      exists (h y). now rewrite E, (proj2 (I (h y) y)). }
    split; [|unfold count; now rewrite P, length_of_map]. apply sort_unique.
    now rewrite P, map_map, (map_ext _ _ M).
  Qed.

  Lemma tabulate_matches c d : matches g c d -> matches g (image (tabulate c V)) (image (tabulate d V)).
  Proof.
    intros M x. rewrite !image_tabulate. pose proof (isomorphism_vertices _ _ _ _ x Hg).
    destruct (in_dec _ x V), (in_dec _ (g x) V); [apply M|tauto|tauto|now apply Hg].
  Qed.

  Lemma given_matches : matches g (given V X) (given V Y).
  Proof.
    apply tabulate_matches. intros x. destruct Hg as (_ & _ & _ & Cells).
    induction Cells as [|A B l m AB _ IH]; [easy|].
    simpl. rewrite IH. replace (has (set_of B) (g x)) with (has (set_of A) x); [easy|].
    apply eq_true_iff_eq. now rewrite !has_set_of.
  Qed.

  Lemma single_matches c d x : matches g c d -> matches g (single c x) (single d (g x)).
  Proof.
    intros M y. unfold single. rewrite M.
    destruct (N.eqb_spec (g y) (g x)) as [?%(isomorphism_injective _ _ _ _ Hg)|], (N.eqb_spec y x); congruence.
  Qed.

  Lemma recoloured_matches names c d : matches g c d ->
    matches g (recoloured (side_of V directed X) names c) (recoloured (side_of V directed Y) names d).
  Proof.
    intros M. unfold recoloured, side_of. rewrite !map_map. apply tabulate_matches. intros x. cbn [signature].
    assert (Rows : forall l m, (forall y, In (x, y) l <-> In (g x, g y) m) ->
              forall y, In y (domain (ends (rows_of l) x)) <-> In (g y) (domain (ends (rows_of m) (g x))))
      by (intros; now rewrite !in_domain, !has_arc).
    pose proof (fun l m E => sorted_alike c d _ _ M (domain_distinct _) (domain_distinct _) (Rows l m E))
      as Alike.
    destruct (Alike (arcs X) (arcs Y)) as [-> ->]; [apply Hg|]. rewrite M.
    set (l := if directed then map _ (arcs X) else []). set (m := if directed then map _ (arcs Y) else []).
    destruct (Alike l m) as [-> _]; [unfold l, m|easy].
    intros y. destruct directed; [|easy]. rewrite !in_map_iff.
    split; intros ([a b] & [= -> ->] & H%Hg); now eexists (_, _).
  Qed.

  Lemma replay_matches rounds : forall c d c', matches g c d ->
    replay V (side_of V directed X) rounds c = Some c' ->
    exists d', replay V (side_of V directed Y) rounds d = Some d' /\ matches g c' d'.
  Proof.
    induction rounds as [|[names expected] rounds IH]; intros c d c' M; cbn [replay]; [intros [= <-]; eauto|].
    apply (recoloured_matches names) in M. unfold tally.
    rewrite (proj1 (sorted_alike _ _ V V M Distinct Distinct
      (fun x => iff_sym (isomorphism_vertices _ _ _ _ x Hg)))).
    destruct (list_eq_dec _ _ _); [now apply IH|easy].
  Qed.
End Refinement.
