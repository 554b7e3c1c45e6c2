# Read by GAP before the code that rewriting.py has prepared. It writes a line of JSON for each call on a group,
# which recording.py reads. GAP's library is left as it is, and no random number is used up.

BindGlobal("PERMCERT", rec(
  reports := OutputTextFile(GAPInfo.SystemEnvironment.PERMCERT_REPORTS, true),
  requests := OutputTextFile(GAPInfo.SystemEnvironment.PERMCERT_REQUESTS, true),
  replies := InputTextFile(GAPInfo.SystemEnvironment.PERMCERT_REPLIES),
  names := Filtered(SplitString(GAPInfo.SystemEnvironment.PERMCERT_FUNCTIONS, " "), IsBoundGlobal),
  mappers := [List, Filtered, ForAll, ForAny, First, Number, Sum, Product, Set, PositionProperty, SortBy],
  readers := [Read, Reread, ReadAsFunction],
  called := [], wrappers := [],  # at each place, the last function and what stands for it
  recent := [], groups := 0,     # a group is written once, and then named by a number
  originals := rec(),            # the name of the file that each rewritten one came from
  room := 0, depth := 0,         # for the items of lists, in one call
  other := "{}"
));
PERMCERT.functions := List(PERMCERT.names, ValueGlobal);

PERMCERT.say := function(parts)
  WriteAll(PERMCERT.reports, Concatenation("[", JoinStringsWithSeparator(parts, ","), "]\n"));
end;

PERMCERT.among := {f, list} -> ForAny(list, each -> IsIdenticalObj(each, f));

PERMCERT.isLibrary := function(f)
  local name;
  name := NameFunction(f);
  return IsString(name) and name <> "" and ForAll(name, c -> IsAlphaChar(c) or IsDigitChar(c) or c = '_')
    and IsBoundGlobal(name) and IsReadOnlyGlobal(name) and IsIdenticalObj(ValueGlobal(name), f);
end;

PERMCERT.tagged := {tag, parts} -> Concatenation("{\"", tag, "\":", PERMCERT.list(parts), "}");

PERMCERT.list := function(items)
  local parts;
  if PERMCERT.depth > 8 then return PERMCERT.other; fi;  # a list may hold itself
  PERMCERT.depth := PERMCERT.depth + 1;
  parts := List(items, PERMCERT.value);
  PERMCERT.depth := PERMCERT.depth - 1;
  return Concatenation("[", JoinStringsWithSeparator(parts, ","), "]");
end;

PERMCERT.group := function(group)
  local known;
  known := First(PERMCERT.recent, each -> IsIdenticalObj(each[1], group));
  if known = fail then
    PERMCERT.groups := PERMCERT.groups + 1;
    known := [group, PERMCERT.groups];
    PERMCERT.recent[PERMCERT.groups mod 16 + 1] := known;
    PERMCERT.say(Concatenation(["\"group\"", String(known[2])], List(GeneratorsOfGroup(group), PERMCERT.value)));
  fi;
  return Concatenation("{\"group\":", String(known[2]), "}");
end;

# Whether the generators' images can be had without running the user's own functions. No property may be
# asked here, since what GAP finds out about an object can change its later answers.
PERMCERT.isPlainMap := function(map)
  if HasMappingGeneratorsImages(map) or HasConjugatorOfConjugatorIsomorphism(map) then
    return true;
  elif IsCompositionMappingRep(map) then
    return ForAll([map!.map1, map!.map2], part -> PERMCERT.isPlainMap(part) and HasIsMapping(part) and IsMapping(part));
  fi;
  return IsActionHomomorphism(map) and PERMCERT.isLibrary(FunctionAction(UnderlyingExternalSet(map)));
end;

PERMCERT.map := function(map)
  local pairs, range;
  range := fail;  # that of an action is not found until it is needed
  if HasRange(map) then range := Range(map); fi;
  if not (IsPermGroup(Source(map)) and IsIdenticalObj(FamilyRange(FamilyObj(map)), PermutationsFamily)
      and PERMCERT.isPlainMap(map)) then
    return PERMCERT.other;
  elif HasMappingGeneratorsImages(map) then
    pairs := MappingGeneratorsImages(map);
  else
    pairs := [GeneratorsOfGroup(Source(map)), List(GeneratorsOfGroup(Source(map)), g -> ImagesRepresentative(map, g))];
  fi;
  return PERMCERT.tagged("map", [Source(map), range, pairs[1], pairs[2]]);
end;

PERMCERT.value := function(x)
  if IsInt(x) or IsIdenticalObj(x, true) or IsIdenticalObj(x, false) then
    return String(x);
  elif IsIdenticalObj(x, fail) then
    return "null";
  elif IsPerm(x) then
    return Concatenation("\"", String(x), "\"");
  elif IsPermGroup(x) then
    return PERMCERT.group(x);
  elif IsFunction(x) and PERMCERT.isLibrary(x) then
    return Concatenation("{\"name\":\"", NameFunction(x), "\"}");
  elif IsStringRep(x) and x = "surjective" then
    return "{\"name\":\"surjective\"}";
  elif IsGeneralMapping(x) then
    return PERMCERT.map(x);
  elif IsConjugacyClassGroupRep(x) and IsPermGroup(ActingDomain(x)) then
    return PERMCERT.tagged("class", [ActingDomain(x), Representative(x)]);
  elif IsRightCoset(x) and IsPermGroup(ActingDomain(x)) then
    return PERMCERT.tagged("coset", [ActingDomain(x), Representative(x)]);
  elif IsAssocWordWithInverse(x) then
    return PERMCERT.tagged("word", [ExtRepOfObj(x)]);
  elif IsRecord(x) and Set(RecNames(x)) = ["orbit", "stabilizer"] then
    return PERMCERT.list([x.orbit, x.stabilizer]);
  elif (IsPlistRep(x) or IsRangeRep(x) or IsRightTransversal(x)) and Length(x) <= PERMCERT.room and IsDenseList(x) then
    PERMCERT.room := PERMCERT.room - Length(x) - 1;
    if IsRightTransversal(x) and IsPermGroup(x!.subgroup) then
      return PERMCERT.tagged("transversal", [x!.group, x!.subgroup, List([1 .. Length(x)], i -> x[i])]);
    fi;
    return PERMCERT.list(x);
  fi;
  return PERMCERT.other;
end;

PERMCERT.isGroupLike := x -> IsComponentObjectRep(x) and (IsGroup(x) or IsGeneralMapping(x) or IsExternalSet(x));

# `result` is a list that holds the value, if there is one.
PERMCERT.report := function(place, name, isJudged, arguments, result)
  local parts, sources, states;
  parts := ["\"call\"", String(place), Concatenation("\"", name, "\"")];
  if isJudged then
    sources := [GlobalMersenneTwister, GlobalRandomSource];
    states := List(sources, State);
    PERMCERT.room := 10 ^ 6;
    PERMCERT.depth := 0;
    Append(parts, [PERMCERT.list(arguments), PERMCERT.list(result)]);
    Perform([1, 2], function(i) Reset(sources[i], states[i]); end);
  fi;
  PERMCERT.say(parts);
end;

# The rewritten copy of a file, for Read. The name and the content go as lists of bytes.
PERMCERT.rewritten := function(name)
  local stream, content, copy;
  stream := InputTextFile(UserHomeExpand(name));
  if stream = fail then return name; fi;
  content := ReadAll(stream);
  CloseStream(stream);
  if content = fail then return name; fi;
  WriteLine(PERMCERT.requests, String([INTLIST_STRING(name, 1), INTLIST_STRING(content, 1)]));
  copy := Chomp(ReadLine(PERMCERT.replies));
  PERMCERT.originals.(copy) := name;
  return copy;
end;

PERMCERT.wrapper := function(place, f)
  local position, name;
  if not IsFunction(f) then return f; fi;
  position := PositionProperty(PERMCERT.functions, each -> IsIdenticalObj(each, f));
  if position <> fail then
    name := PERMCERT.names[position];
  elif PERMCERT.isLibrary(f) then
    name := NameFunction(f);
  else
    return f;
  fi;
  return function(arguments...)
    local result, isHidden;
    isHidden := name in ["Test", "TestDirectory", "EvalString", "ReadPackage"];  # these run code that is not rewritten
    if PERMCERT.among(f, PERMCERT.mappers) then
      arguments := List(arguments, x -> PERMCERT.wrapper(place, x));
    elif PERMCERT.among(f, PERMCERT.readers) and Length(arguments) = 1 then
      isHidden := not IsString(arguments[1]);
      if not isHidden then arguments[1] := PERMCERT.rewritten(CopyToStringRep(arguments[1])); fi;
    fi;
    result := CallFuncListWrap(f, arguments);
    if isHidden or ForAny(arguments, PERMCERT.isGroupLike) then
      PERMCERT.report(place, name, position <> fail, arguments, result);
    elif name = "INPUT_FILENAME" and IsBound(PERMCERT.originals.(result[1])) then
      return PERMCERT.originals.(result[1]);
    fi;
    if Length(result) > 0 then return result[1]; fi;
  end;
end;

BindGlobal("PERMCERT_CALL", function(place, f)
  if not (IsBound(PERMCERT.called[place]) and IsIdenticalObj(PERMCERT.called[place], f)) then
    PERMCERT.wrappers[place] := PERMCERT.wrapper(place, f);
    PERMCERT.called[place] := f;
  fi;
  return PERMCERT.wrappers[place];
end);

PERMCERT.relation := {name, relation} -> function(place, left, right)
  local result;
  result := relation(left, right);
  if IsComponentObjectRep(right) and PERMCERT.isGroupLike(right) then
    PERMCERT.report(place, name, true, [left, right], [result]);
  fi;
  return result;
end;
BindGlobal("PERMCERT_IN", PERMCERT.relation("in", \in));
BindGlobal("PERMCERT_EQ", PERMCERT.relation("=", \=));
BindGlobal("PERMCERT_NE", PERMCERT.relation("<>", {left, right} -> left <> right));

if IsBound(GAPInfo.SystemEnvironment.PERMCERT_SCRIPT) then
  PERMCERT.originals.(GAPInfo.SystemEnvironment.PERMCERT_SCRIPT) := GAPInfo.SystemEnvironment.PERMCERT_NAME;
fi;
PERMCERT.say(["\"ready\""]);
