:- module(features,
          [ tail_features//2,           % +Link, +Tail
            mark_features//1            % +Marks
          ]).
:- encoding(utf8).
:- use_module('../../tree').
:- use_module('../units/words').
:- use_module(heads).

/** <module> Particles, endings and punctuation become features of their phrase

Tense, negation and modality move to the clause as operators(List), innermost first, each Meaning-Origin.
marker(Origin) records where the case or the link was said.
*/

%!  tail_features(+Link, +Tail)// is det.

tail_features(Link, Tail) -->
    (   it(cat(clause))
    ->  { convlist(operator, Tail, Operators) },
        ( has(denied) -> set(operators([not-negative_copula|Operators])) ; set(operators(Operators)) ),
        ending(Link, Tail),
        attitude(Tail)
    ;   it(cat(adverb))
    ->  []
    ;   case(Tail)
    ),
    foldl(delimiter, Tail).

attitude(Tail) -->
    ( { memberchk(m(_, 'EP', honorific, _, _), Tail) } -> set(respectful) ; [] ),
    (   { append(_, [m(Form, 'AUX', Meaning, _, _), m(_, 'EF', _, _, _)], Tail),
          ( memberchk(Meaning, [favor, attempt]) ; Form == '지 말' ) }
    ->  set(request)
    ;   []
    ),
    (   has(mood(prediction)), has(marker(Origin)), has(operators(Operators))
    ->  { append(Operators, [will-Origin], More) }, set(operators(More))
    ;   it(keys([모르, 알])), has(operators([will-_]))
    ->  set(operators([]))
    ;   []
    ).

operator(Morpheme, Meaning-Origin) :-
    Morpheme = m(_, Tag, Meaning, _, _),
    ( Tag == 'EP' ; Tag == 'AUX' ),
    !,
    origin(Morpheme, ending, Origin).

origin(m(Form, _, _, Start, End), Pos, from([Start-End], Form, Pos, shipped)).

case(Tail) -->
    (   { tail_case(Tail, Marker) }
    ->  { Marker = m(_, Tag, Meaning, _, _), origin(Marker, particle, Origin) },
        set(marker(Origin)),
        (   { Meaning == genitive, append(_, [m(_, _, Inner, _, _), Marker|_], Tail),
              \+ memberchk(Inner, [only, topic]) }
        ->  set(case(Inner))
        ;   set(case(Meaning))
        ),
        ( { Tag == 'JKG' } -> set(adnominal) ; [] )
    ;   set(case(none))
    ).

ending(Link, Tail) -->
    (   { reverse(Tail, Reversed), member(Ending, Reversed), Ending = m(Form, Tag, Meaning, _, _),
          memberchk(Tag, ['EC', 'EF', 'ETM', 'ETN']) }
    ->  { origin(Ending, ending, Origin) },
        set(marker(Origin)), set(ending(Form)),
        ending(Link, Tag, Meaning, Tail)
    ;   set(mood(statement))
    ).

ending(adnominal, _, Meaning, _) --> !, set(relative(Meaning)).
ending(connective, _, midway, _) -->
    has(operators(Operators)), { memberchk(past-_, Operators) },
    !,
    set(link(and_then)).
ending(connective, _, while, Tail) -->
    it((pos(adj) ; has(copula) ; keys([있, 없]))), has(operators([])),
    !,
    ( { memberchk(m(_, 'JX', also, _, _), Tail) } -> set(link(but)) ; set(link(and)) ).
ending(connective, _, Meaning, _) --> !, set(link(Meaning)).
ending(quotation, _, Meaning, Tail) -->
    !,
    (   it(has(copula))
    ->  { Said = copula }
    ;   has(operators(Operators)), { last(Operators, Said-_) }
    ->  []
    ;   { Said = verb }
    ),
    {   memberchk(Said, [copula, emphasis, will, because]), Meaning == quoted_order
    ->  Mood = statement
    ;   reported(Meaning, Mood)
    },
    set(mood(Mood)),
    ( { memberchk(m(_, _, saying, _, _), Tail) } -> set(link(saying)) ; set(reported) ).
ending(final, 'EF', Meaning, _) --> !, set(mood(Meaning)).
ending(final, _, _, _) --> !, set(mood(statement)).
ending(_, Tag, Meaning, Tail) -->
    ( { Tag == 'ETN' } -> set(nominal(Meaning)) ; set(nominal(whether)) ),
    case(Tail).

reported(quoted_order, order) :- !.
reported(order, order) :- !.
reported(quoted_proposal, proposal) :- !.
reported(proposal, proposal) :- !.
reported(Meaning, question) :- memberchk(Meaning, [whether, question, wondering]), !.
reported(_, statement).

delimiter(m(Form, 'JX', inserted_adverb, Start, End)) -->
    !,
    { stem_node(adverb, [m(Form, 'MAG', -, Start, End)], rr, Adverb) }, give(adverb, Adverb).
delimiter(Morpheme) -->
    (   { Morpheme = m(_, 'JX', Meaning, _, _), Meaning \== polite },
        lacks(case(Meaning))
    ->  (   { Meaning == topic }
        ->  set(topic)
        ;   { origin(Morpheme, particle, Origin) },
            set(focus(Meaning-Origin))
        )
    ;   []
    ).

%!  mark_features(+Marks)// is det.

mark_features(Marks) --> foldl(mark, Marks).

mark(before(m(_, _, node(Aside), _, _))) --> !, give(leader, Aside).
mark(before(m(Symbol, _, _, _, _))) -->
    !,
    set(before(Symbol)).
mark(m(_, _, node(Aside), _, _)) --> !, give(aside, Aside).
mark(m(',', _, _, _, _)) --> lacks(comma), !, set(comma).
mark(m('·', _, _, _, _)) --> !, set(dot).
mark(m(Symbol, _, _, _, _)) -->
    ( has(after(Symbols)) -> [] ; { Symbols = [] } ),
    { append(Symbols, [Symbol], More) },
    set(after(More)).
