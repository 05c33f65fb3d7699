:- module(verb_group,
          [ verb_group/6,               % +Clause, +Verb, +Form, +Person, +Adverbs, -Tokens
            inverts/1                   % +Clause
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(generation, [lex_origin/2]).
:- use_module(inflection).

/** <module> Auxiliaries, negation and inflection

The operators of a clause wrap its verb from the inside out. That gives a list of verb(Base, Origin, Next),
modal(Base, Origin), not(Origin) and word(Token), in which each verb decides the form of the next.
*/

%!  verb_group(+Clause, +Verb, +Form, +Person, +Adverbs, -Tokens) is det.

verb_group(Clause, Base-Origin, Form, Person, Adverbs, Tokens) :-
    feature(Clause, operators(Written)),
    ( feature(Clause, tense(Tense)) -> true ; Tense = present ),
    (   sees(twin, Twin, Clause, _), fits(Twin, english([First|_]))
    ->  lex_origin(Twin, Own),
        (   Base == be
        ->  Main = [verb(be, Origin, participle), verb(First, Own, none), word(and-coordination)]
        ;   Main = [verb(both(First-Own, Base), Origin, none)]
        )
    ;   Main = [verb(Base, Origin, none)]
    ),
    ( feature(Clause, passive) -> Voiced = [verb(be, passive, participle)|Main] ; Voiced = Main ),
    maplist(in_tense(Tense), Written, Operators),
    foldl(wrapped, Operators, Voiced, Wrapped),
    (   fits(Clause, (has(mood(wondering)), not(has(embedded)))), Wrapped \= [modal(_, _)|_]
    ->  Chain = [modal(will, mood)|Wrapped]
    ;   Chain = Wrapped
    ),
    maplist(word_element, Adverbs, Words),
    append(Words, Chain, Elements),
    phrase(opening(Form, Clause, Tense-Person, Elements), Tokens),
    !.

word_element(Token, word(Token)).

%!  inverts(+Clause) is semidet.

inverts(Clause) :-
    fits(Clause, ((has(mood(question)) ; has(mood(wondering))), not(has(embedded)), not(has(asked(subject))),
                  not(has(form(_))))).

in_tense(past, used_to-Origin, formerly-Origin) :- !.
in_tense(_, Operator, Operator).

wrapped(not-Origin, Inner, [not(Origin)|Inner]) :- !.
wrapped(perfect-Origin, Inner, [verb(have, Origin, participle)|Inner]) :- !.
wrapped(progressive-Origin, Inner, [verb(be, Origin, gerund)|Inner]) :- !.
wrapped(must-Origin, Inner, [modal(should, Origin)|Inner]) :- memberchk(verb(have, _, participle), Inner), !.
wrapped(Meaning-Origin, [verb(be, _, participle)|Active], Outer) :-
    memberchk(Meaning, [easy, difficult, worth]),
    !,
    wrapped(Meaning-Origin, Active, Outer).
wrapped(come_to-Origin, Inner, Outer) :-
    ( Inner = [not(_)|_] ; Inner = [modal(_, _)|_] ),
    !,
    wording(adverb, now, Words), said(Words, Origin, Inner, Outer).
wrapped(Meaning-Origin, [verb(be, _, none)], [verb(become, Origin, none)]) :- memberchk(Meaning, [become, come_to]), !.
wrapped(Meaning-Origin, Inner, Outer) :-
    (   wording(modal, Meaning, [Modal|Words])
    ->  (   Words == [not]
        ->  Outer = [not(Origin), modal(Modal, Origin)|Inner]
        ;   said(Words, Origin, Inner, Rest), Outer = [modal(Modal, Origin)|Rest]
        )
    ;   wording(perfect, Meaning, Words)
    ->  said(Words, Origin, Inner, Rest), Outer = [verb(have, Origin, participle)|Rest]
    ;   ( wording(raising, Meaning, [Verb|Words]) ; wording(control, Meaning, [Verb|Words]) )
    ->  (   Inner = [not(Negation)|Positive], append(Front, [to], Words)
        ->  said(Front, Origin, [word(not-Negation), word(to-Origin)|Positive], Rest)
        ;   said(Words, Origin, Inner, Rest)
        ),
        ( last(Words, to) -> Next = base ; Words == [] -> Next = base ; Next = gerund ),
        Outer = [verb(Verb, Origin, Next)|Rest]
    ;   wording(adverb, Meaning, Words)
    ->  said(Words, Origin, Inner, Outer)
    ;   Outer = Inner
    ).

said([], _, Inner, Inner).
said([Word|Words], Origin, Inner, [word(Word-Origin)|Elements]) :- said(Words, Origin, Inner, Elements).

opening(finite, Clause, Agreement, Elements) -->
    { leading(Elements, Before, [First|Rest]), partition(subsumes_term(not(_)), Before, Negations, Adverbs) },
    (   { auxiliary(First) }
    ->  finite(First, Agreement, Negations, Next), rest(Adverbs, none), rest(Rest, Next)
    ;   { Negations \== [] ; inverts(Clause) }
    ->  finite(verb(do, do_support, base), Agreement, Negations, _), rest(Adverbs, none), rest([First|Rest], base)
    ;   rest(Adverbs, none), finite(First, Agreement, [], Next), rest(Rest, Next)
    ).
opening(imperative, Clause, _, Elements) -->
    (   { fits(Clause, (has(ending(Ending)), has(marker(Origin)))),
          memberchk(Ending, [으세요, 으십시오, 으소서, 으옵소서, 으셔요]) }
    ->  [please-Origin]
    ;   []
    ),
    ( { memberchk(not(_), Elements) } -> [do-do_support] ; [] ),
    rest(Elements, base).
opening(proposal, _, _, Elements) --> ['let\'s'-proposal], rest(Elements, base).
opening(infinitive, _, _, [not(Origin)|Elements]) --> !, [not-Origin, to-infinitive], rest(Elements, base).
opening(infinitive, Clause, _, Elements) -->
    { fits(Clause, (has(marker(Origin)), not(has(lead([_|_]))))) -> true ; Origin = infinitive },
    [to-Origin], rest(Elements, base).
opening(gerund, _, _, Elements) --> rest(Elements, gerund).
opening(Form, _, _, Elements) --> { memberchk(Form, [bare, subjunctive]) }, rest(Elements, base).
opening(Form, _, _, Elements) -->
    { memberchk(Form, [participle, small]), leading(Elements, Before, [First|Rest]) },
    ( { First = verb(be, _, Next) } -> rest(Before, none), rest(Rest, Next) ; rest(Elements, gerund) ).

leading([Element|Elements], Before, Rest) :-
    (   ( Element = word(_) ; Element = not(_) )
    ->  Before = [Element|More], leading(Elements, More, Rest)
    ;   Before = [], Rest = [Element|Elements]
    ).

auxiliary(modal(_, _)).
auxiliary(verb(be, _, _)).
auxiliary(verb(have, _, participle)).

finite(modal(can, Origin), present-_, [not(_)], base) --> !, [cannot-Origin].
finite(modal(must, Origin), past-Person, [], base) -->
    !,
    finite(verb(have, Origin, base), past-Person, [], _), [to-Origin].
finite(modal(Base, Origin), Tense-_, Negations, base) -->
    { ( Tense == past, memberchk(Base-Past, [can-could, will-would, may-might]) -> Word = Past ; Word = Base ) },
    [Word-Origin], rest(Negations, none).
finite(verb(both(First-Own, Second), Origin, Next), Agreement, [], Next) -->
    !,
    finite(verb(First, Own, Next), Agreement, [], _), [and-coordination],
    finite(verb(Second, Origin, Next), Agreement, [], _).
finite(verb(Base, Origin, Next), Tense-Person, Negations, Next) -->
    { agreeing(Base, Tense, Person, Word) },
    [Word-Origin], rest(Negations, none).

agreeing(be, Tense, Person, Word) :-
    !,
    ( memberchk(Person, [we, you, they]) -> Forms = are/were ; Person == i -> Forms = am/was ; Forms = (is)/was ),
    ( Tense == past -> Forms = _/Word ; Forms = Word/_ ).
agreeing(Base, past, _, Word) :- !, verb_form(Base, past, Word).
agreeing(Base, _, Person, Word) :- ( memberchk(Person, [he, she, it]) -> verb_form(Base, third, Word) ; Word = Base ).

rest([], _) --> [].
rest([word(Token)|Elements], Form) --> [Token], rest(Elements, Form).
rest([not(Origin)|Elements], Form) --> [not-Origin], rest(Elements, Form).
rest([verb(both(First-Own, Second), Origin, Next)|Elements], Form) -->
    !,
    rest([verb(First, Own, Form), word(and-coordination), verb(Second, Origin, Next)|Elements], Form).
rest([verb(Base, Origin, Next)|Elements], Form) -->
    { verb_form(Base, Form, Word) }, [Word-Origin], rest(Elements, Next).
rest([modal(Base, Origin)|Elements], Form) -->
    (   { wording(periphrasis, Base, [Verb|Words]) }
    ->  { said(Words, Origin, Elements, Rest) }, rest([verb(Verb, Origin, base)|Rest], Form)
    ;   rest(Elements, Form)
    ).
