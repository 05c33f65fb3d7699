:- module(clauses,
          [ clause_shape//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').
:- use_module('../../wording').
:- use_module(quantities).

/** <module> What a clause is made of, before its frame is known */

%!  clause_shape// is det.

clause_shape -->
    rules([ question_mark, negative_adverb, denied_complement, all(floating_quantifier), all(stray_clause),
            all(manner_clause), naming, all(quoted_speech), span_of_time, causative ]).

question_mark --> has(mood(Mood)), has(after([?|_])), { Mood \== wondering }, set(mood(question)).

% 안 가다, 못 가다
negative_adverb -->
    take_last(adverb, Adverb), { Adverb = node(_, lex(Key, Spans, Senses), _, []), member(sense(_, _, _, Flags, _), Senses) },
    { memberchk(negation, Flags) -> Meaning = not ; memberchk(inability, Flags) -> Meaning = cannot },
    has(operators(Operators)),
    set(operators([Meaning-from(Spans, Key, adv, shipped)|Operators])).

% 학자가 아니다
denied_complement -->
    has(denied), no(predicative),
    recast(argument, predicative, case([subject, complement, none])).

% 탑이 두 개 있다
floating_quantifier -->
    self(node(Category, Lex, Features, Dependents0)),
    { append(Before, [argument-Noun0, argument-Quantity|After], Dependents0),
      fits(Noun0, (cat(noun), case([subject, object]), not(dep(number)))),
      fits(Quantity, (case([none, object]), flag(classifier), dep(number), only([number, degree, trailer]))),
      count_with(Quantity, Noun0, Noun),
      append(Before, [argument-Noun|After], Dependents)
    },
    become(node(Category, Lex, Features, Dependents)).

stray_clause -->
    recast(Role-Clause, clause-Clause), { Role \== clause },
    { fits(Clause, (has(verbless), has(link(_))) ; has(link(saying))) }.

% 크게 늘었다
manner_clause -->
    recast(clause-Clause0, manner-Clause),
    { fits(Clause0, (has(link(adverbial)), (pos(adj) ; has(copula)), has(operators([])), only([adverb, predicative]))),
      unset(link(_), Clause0, Clause) }.

% 이를 대동법이라고 한다
naming -->
    it(keys([하, 부르, 불리, 칭하, 일컫, 이름하, 이르, 불리우, 명명하, 불려지])),
    recast(quotation-Quoted, argument-Name),
    (   { fits(Quoted, (has(copula), only([predicative]), has(operators([])))), sees(predicative, Noun, Quoted, _) }
    ->  { inherit([focus(_)], Quoted, Noun, Called) }
    ;   { fits(Quoted, (not(clausal), not(has(speech)))), Called = Quoted }
    ),
    \+ it((key(하), not(dep(argument, case([object]))), has(operators([])), has(mood(_)), dep(argument, (class(agent), has(topic))))),
    { set(case(instrumental), Called, Marked), set(mentioned, Marked, Name) },
    ( it(keys([불리, 불리우, 불려지])) -> { concept_sense(be_called, Sense) } ; { concept_sense(call, Sense) } ),
    mean([Sense]).

quoted_speech --> recast(argument, quotation, has(speech)).

% 1392년부터 1910년까지
span_of_time -->
    it(dep(argument, (case([until]), not(clausal)))),
    self(node(Category, Lex, Features, Dependents0)),
    { append(Before, [argument-From, argument-To0|After], Dependents0),
      fits(From, case([since, setting, source])), fits(To0, case([until])),
      give_first(argument, From, To0, To),
      append(Before, [argument-To|After], Dependents)
    },
    become(node(Category, Lex, Features, Dependents)).

% 신하에게 책을 편찬하게 하였다: the causer's clause takes the caused one as its complement.
causative -->
    has(operators(Operators)), { append(Inner, [causative-from(Spans, Form, _, _)|Outer], Operators) },
    self(node(_, Lex, Features, Dependents0)),
    { causers_part(Dependents0, Own, Caused),
      Complement = node(clause, Lex, [operators(Inner), caused|Kept], Caused),
      ( memberchk(copula, Features) -> Kept = [copula] ; Kept = [] ),
      ( fits(Complement, (pos(adj) ; has(copula))) -> Concept = make ; memberchk(can-_, Inner) -> Concept = allow ; Concept = cause ),
      concept_sense(Concept, Sense)
    },
    become(node(clause, lex(Form, Spans, [Sense]), Features, Own)),
    set(operators(Outer)), unset(copula), set(causative(Concept)),
    give(complement, Complement).

causers_part(Dependents, Own, Caused) :-
    (   append(Front, [Last|Caused], Dependents),
        causers(Last),
        \+ ( member(Later, Caused), causers(Later) )
    ->  append(Front, [Last], Before),
        partition([_-Node]>>fits(Node, case([object])), Before, Objects, Own0),
        ( Objects == [] -> Own = Own0 ; Own = Before )
    ;   Own = [], Caused = Dependents
    ).

causers(Role-Node) :-
    (   Role == clause
    ;   Role == adverb, fits(Node, class(link))
    ;   Role == argument,
        fits(Node, (case([subject, dative, causee]) ; has(topic) ; class(time)))
    ),
    !.
