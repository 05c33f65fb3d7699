:- module(adverbials,
          [ adjunct//0,
            adverb//0,
            manner//0
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(prepositions).

/** <module> Where an adjunct or an adverb goes in an English clause

clause_roles//1 gives the order of these rules.
*/

%!  adjunct// is nondet.
%!  adverb// is nondet.
%!  manner// is nondet.

% 서울에서 만났다
adjunct -->
    self(Clause),
    recast(adjunct-Phrase0, Role-Phrase),
    { with_preposition(Clause, Phrase0, Phrase1),
      (   opens(Clause, Phrase0) -> Role = opener, set(set_off, Phrase1, Phrase)
      ;   feature(Phrase1, adverbial), \+ fits(Clause, has(passive)), fits(Phrase1, alone)
      ->  Role = middle, Phrase = Phrase1
      ;   Role = closer, Phrase = Phrase1
      )
    }.

opens(Clause, Phrase) :-
    \+ fits(Clause, (has(form(_)) ; has(gap(_)) ; has(embedded) ; dep(subject, has(elided)) ; has(mood(question)))),
    \+ fits(Phrase, case([than])),
    (   fits(Phrase, case([topic, judging_from]))
    ;   fits(Phrase, (has(fronted),
                      ( has(topic) ; has(comma) ; class(time)
                      ; not(case([locative, dative, instrumental, comitative, by])) )))
    ;   fits(Clause, (has(agentless) ; dep(subject, (cat(pronoun), not(has(refers(ref(it, _)))))))),
        fits(Phrase, ((class(time) ; has(topic) ; case([during, after, according_to])), not(class(duration))))
    ),
    !.

% 그러나 곧 돌아왔다
adverb -->
    self(Clause),
    recast(adverb-Adverb0, Role-Adverb),
    { adverb_place(Clause, Adverb0, Role),
      ( Role == opener, \+ bare_opener(Adverb0) -> set(set_off, Adverb0, Adverb) ; Adverb = Adverb0 ) }.

bare_opener(Adverb) :- fits(Adverb, english([Word])), wording(bare, openers, Words), memberchk(Word, Words).

adverb_place(Clause, Adverb, Role) :-
    (   fits(Adverb, (pos(conj) ; pos(intj) ; class(link))),
        \+ fits(Clause, (has(gap(_)) ; dep(subject, has(elided)) ; has(form(_))))
    ->  ( fits(Adverb, english([also])) -> Role = middle ; Role = opener )
    ;   fits(Adverb, (has(fronted), classes([when, stance]))), \+ fits(Clause, (has(gap(_)) ; has(form(_))))
    ->  Role = opener
    ;   fits(Clause, pos(adj)), fits(Adverb, classes([degree, manner])) -> Role = grade
    ;   fits(Clause, (dep(slot(comp), pos(attr)) ; english([be, Word|_]))), \+ compound(Word),
        fits(Adverb, class(degree))
    ->  Role = grade
    ;   fits(Adverb, class(manner)),
        fits(Clause, (only([subject, adverb, middle, opener, aside]), not(has(passive)), not(pos(adj))))
    ->  Role = closer
    ;   fits(Adverb, (english([Word]), only([adverb]))),
        (   sub_atom(Word, _, _, 0, ly)
        ;   wording(middle, adverbs, Words), memberchk(Word, Words)
        ;   fits(Adverb, class(link))
        )
    ->  Role = middle
    ;   Role = closer
    ).

% 용감하게 싸웠다
manner -->
    recast(manner-Manner0, Role-Manner),
    (   it((keys([만들, 여기, 보이, 느끼, 느껴지, 되, 하]) ; english([be|_])))
    ->  { Role = complement, set(form(adjective), Manner0, Manner) }
    ;   { set(form(adverb), Manner0, Manner) },
        ( it(pos(adj)) -> { Role = grade } ; { fits(Manner0, english([_])) } -> { Role = middle } ; { Role = closer } )
    ).
