:- module(patterns,
          [ best_pattern//0
          ]).
:- encoding(utf8).
:- use_module('../dprolog').
:- use_module('../lexicon').
:- use_module('../tree').
:- use_module('../wording').

/** <module> Parameterized transfer patterns, from dictionaries/ko/pattern.tsv

A pattern is indexed by its head word and matches whole dependents only. Where several match, the highest
priority score wins: 3 for each word, 2 for each semantic class, 1 for each part of speech and 0 for any phrase.
docs/dictionary.md gives the notation.
*/

%!  best_pattern// is semidet.

best_pattern -->
    self(node(Category, lex(Key, _, [Chosen|_]), _, [_|_])),
    { sense_origin(Chosen, _, Layer), \+ users_own(Layer),
      memo(patterns, Key-Patterns, stored_patterns(Key, Patterns))
    },
    { member(pattern(Category, Elements, Subject, Sense), Patterns) },
    (   { sense_flag(Sense, modifying) }
    ->  it((case([genitive]) ; case([none]), not(has(topic)), not(has(focus(_)))))
    ;   []
    ),
    foldl(element(Category, Subject), Elements),
    !,
    mean([Sense]), unset(copula), set(patterned).

stored_patterns(Key, Patterns) :-
    findall(Score-pattern(Category, Elements, Subject, sense(Pos, Frame, Class, Flags, origin(Lemma, Layer, '', []))),
            ( ext(ko_pattern(Key, Source, Pos, Target, Class, Grammar), Layer),
              ( memberchk(Pos, [verb, adj]) -> Category = clause ; Category = noun ),
              atomic_list_concat([Source, Key], ' ', Lemma),
              atomic_list_concat(Written, ' ', Source),
              target(Target, Subject, Frame, Forms),
              maplist(parsed_element(Forms), Written, Forward, Scores),
              reverse(Forward, Elements),
              sum_list(Scores, Score),
              frame_items(Grammar, Words),
              maplist(flag_term, Words, Flags)
            ),
            Scored),
    sort(1, @>=, Scored, Sorted),
    pairs_values(Sorted, Patterns).

flag_term(Word, Flag) :-
    (   atomic_list_concat([Name, Written], =, Word)
    ->  atomic_list_concat(Parts, '_', Written), atomic_list_concat(Parts, ' ', Value),
        Flag =.. [Name, Value]
    ;   Flag = Word
    ).

target(Text, Subject, Frame, Forms) :-
    frame_items(Text, Items0),
    ( Items0 = [slot(Subject, _), >|Items] -> true ; Subject = none, Items = Items0 ),
    foldl(target_item, Items, Frame, Forms, []).

target_item(slot(Written, _), slot(Name, []), [Name-Form|Forms], Forms) :-
    atomic_list_concat([Name, Form], :, Written), !.
target_item(Item, Item, Forms, Forms).

parsed_element(Forms, Written, element(Binding, Test, Relation), Score) :-
    ( atomic_list_concat([Term, Relation], /, Written) -> true ; Term = Written, Relation = '' ),
    (   atom_concat($, Variable, Term)
    ->  (   atomic_list_concat([Name, Constraint], :, Variable)
        ->  constraint(Constraint, Test, Score)
        ;   Name = Variable, Test = any, Score = 0
        ),
        ( memberchk(Name-Form, Forms) -> true ; Form = plain ),
        ( Name == '_' -> Binding = context ; Binding = variable(Name, Form) )
    ;   atomic_list_concat(Keys, '|', Term),
        Test = (keys(Keys), not(cat(list)), not(cat(chain))), Binding = word, Score = 3
    ).

constraint(Constraint, Test, 1) :- part_of_speech(Constraint, Test), !.
constraint(Constraint, (classes(Classes), not(clausal)), 2) :- atomic_list_concat(Classes, ',', Constraint).

part_of_speech('NAME', pos(name)).
part_of_speech('NOUN', (pos(noun), not(clausal))).
part_of_speech('PRON', pos(pron)).
part_of_speech('NUM', (dep(number) ; has(value(_)))).
part_of_speech('ADJ', (pos(adj) ; pos(attr))).
part_of_speech('CLAUSE', clausal).

element(Category, Subject, element(Binding, Test, Relation)) -->
    self(node(_, _, _, Dependents)),
    take_last(Role, Node),
    { related(Relation, Role, Node), fits(Node, Test), ( Category == clause -> true ; nearest(Dependents, Node) ) },
    bound(Binding, Subject, Role, Node, Dependents).

% A noun's pattern cannot reach past one of its modifiers.
nearest(Dependents, Node) :-
    reverse(Dependents, Reversed),
    member(Role-Nearest, Reversed),
    \+ memberchk(Role, [aside, slot(_)]),
    !,
    Nearest == Node.

related('', Role, _) :- memberchk(Role, [modifier, adverb, determiner, manner, number]).
related(의, Role, Node) :- ( Role == modifier ; Role == genitive, fits(Node, case([genitive])) ).
related(이, predicative, _).
related(은, adnominal, _).
related(고, quotation, _).
related(Link, clause, Node) :- feature(Node, link(Link)).
related(Relation, Role, Node) :-
    memberchk(Role, [argument, genitive]),
    feature(Node, case(Case)),
    ( particle_cases(Relation, Cases) -> memberchk(Case, Cases) ; Case == Relation ),
    ( Case == none -> \+ fits(Node, class(time)) ; true ).

particle_cases(가, [subject, complement, none]). particle_cases(는, [none]). particle_cases(을, [object]).
particle_cases(에, [locative, dative]). particle_cases(에서, [setting, source]).
particle_cases(로, [instrumental, role, means]). particle_cases(와, [comitative, and, with]).

bound(context, _, Role, Node, Dependents) --> in_place(Node, Dependents, Role-Node).
bound(word, _, _, node(Category, Lex, _, Own), _) -->
    { forall(member(Role-_, Own), Role == aside) },
    { \+ ( Lex = lex(_, _, [Sense|_]), sense_origin(Sense, _, Layer), users_own(Layer) ) },
    absorb(node(Category, Lex, [], Own)).
bound(variable(Subject, _), Subject, _, Node, Dependents) -->
    !,
    { free_phrase(Node, Free) },
    in_place(Node, Dependents, subject-Free).
bound(variable(Name, Form), _, _, Node, Dependents) -->
    { free_phrase(Node, Free), ( Form == plain -> Filler = Free ; set(wanted(Form), Free, Filler) ) },
    in_place(Node, Dependents, slot(Name)-Filler).

free_phrase(Node0, Node) :-
    (   feature(Node0, relative(Time))
    ->  unset(relative(_), Node0, Node1), set(time(Time), Node1, Node2), set(nominal(fact), Node2, Node)
    ;   fits(Node0, (has(link(_)) ; has(reported)))
    ->  unset(link(_), Node0, Node1), set(nominal(fact), Node1, Node)
    ;   Node = Node0
    ).

in_place(Node, Dependents0, New, node(Category, Lex, Features, _), node(Category, Lex, Features, Dependents)) :-
    select(_-Old, Dependents0, New, Dependents),
    Old == Node,
    !.
