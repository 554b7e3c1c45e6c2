(** Members and subgroups. Needs: order, programs. *)

Inductive members := Words (lines : program) (words : list word) | Sifting (why : group_evidence).

Fixpoint spell (known : values) (words : list word) (Y : list element) : bool :=
  match words, Y with
  | [], [] => true
  | w :: words, e :: Y => equal (evaluate known w) (forth e) && spell known words Y
  | _, _ => false
  end.

Definition check_subgroup (A B : list cycles) (why : members) : bool :=
  forallb well_formed A && forallb well_formed B &&
  match why with
  | Words lines words => spell (run (map load A) lines) words (map load B)
  | Sifting why => with_group A why [] (fun d => forallb (fun e => inside d (forth e)) (map load B))
  end.

Theorem subgroup_sound why A B : check_subgroup A B why = true -> subgroup (group B) (group A).
Proof.
  intros [[HA HB]%andb_prop H]%andb_prop g Hg%(span_load B g HB). apply (span_load A g HA). revert g Hg.
  pose proof (span_group _ (good_load A)) as HG. apply (span_least _ _ HG). destruct why as [lines words|why].
  - revert H. generalize (map load B). induction words as [|w words IH]; intros [|f Y] H; try easy.
    apply andb_prop in H as [E H]. intros e [<-|He]; [|now apply (IH Y)].
    destruct (evaluate_within _ (run (map load A) lines) w HG) as [Member Good];
      [intros; apply run_values, good_load|].
    exact (generated_same _ _ _ Member (equal_sound _ _ Good E)).
  - apply with_group_sound in H as (_ & d & D & H). tests H. intros e He. now apply (span_load A _ HA), D, H.
Qed.

Theorem member_sound why A p : check_subgroup A [p] why = true -> group A (perm p).
Proof. intros H. apply (subgroup_sound _ _ _ H), by_generator. now left. Qed.
