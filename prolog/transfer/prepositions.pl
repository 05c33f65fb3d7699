:- module(prepositions,
          [ with_preposition//1,        % +Governor
            lead_with//2,               % +Kind, +Meaning
            lead_words//1,              % +Words
            give_words//3               % +Role, +Words, +Origin
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').

/** <module> The English preposition for a postposition that no frame accounts for */

%!  with_preposition(+Governor)// is det.

with_preposition(Governor) -->
    self(Phrase), ( has(case(Case)) -> [] ; { Case = none } ),
    (   { meaning(Case, Phrase, Governor, Meaning) }
    ->  said(Meaning)
    ;   said(Case)
    ).

said(bare) --> !.
said(adverb) --> !, set(adverbial).
said(word(Text)) --> !, { atomic_list_concat(Words, ' ', Text) }, lead_words(Words).
said(postposed(Meaning)) --> !, trail_with(Meaning).
said(around(Meaning)) --> !, lead_with(preposition, during), trail_with(Meaning), set(article(the)).
said(Meaning) --> lead_with(preposition, Meaning).

%!  lead_with(+Kind, +Meaning)// is det.
%!  lead_words(+Words)// is det.

lead_with(Kind, Meaning) --> ( { wording(Kind, Meaning, Words) } -> lead_words(Words) ; [] ).

lead_words(Words) -->
    origin(Origin), ( has(lead(Later)) -> [] ; { Later = [] } ),
    { word_tokens(Words, Origin, Tokens, Later) },
    set(lead(Tokens)).

trail_with(Meaning) -->
    origin(Origin), { wording(postposition, Meaning, Words), word_tokens(Words, Origin, Tokens) },
    ( has(trail(Earlier)) -> [] ; { Earlier = [] } ),
    { append(Earlier, Tokens, All) },
    set(trail(All)).

%!  give_words(+Role, +Words, +Origin)// is det.
%
%   Words that are no phrase of the source become a dependent of their own.

give_words(Role, Words, Origin) -->
    { word_tokens(Words, Origin, Tokens) },
    give_first(Role, node(words, none, [lead(Tokens)], [])).

origin(Origin) --> ( has(marker(Origin)) -> [] ; { Origin = function_word } ).

meaning(Case, Phrase, _, bare) :-
    memberchk(Case, [none, locative, setting, instrumental]),
    fits(Phrase, (cat(noun), (flag(adverbial) ; pos(adv)))).
meaning(Case, Phrase, _, bare) :-
    memberchk(Case, [none, locative]), ( deictic_time(Phrase) ; fits(Phrase, dep(degree, english([around]))) ).
meaning(Case, Phrase, _, adverb) :- memberchk(Case, [instrumental, none]), fits(Phrase, (pos(attr), not(flag(after)))).
meaning(_, Phrase, _, bare) :- fits(Phrase, (pos(attr), flag(after))).
meaning(Case, Phrase, _, throughout_duration) :-
    memberchk(Case, [none, object, throughout]), fits(Phrase, (class(duration), (dep(number) ; dep(determiner)))),
    \+ reign_year(Phrase).
meaning(none, Phrase, _, bare) :- fits(Phrase, (not(class(time)), (dep(number) ; has(value(_)) ; pos(pron)))).
meaning(none, Phrase, _, bare) :- fits(Phrase, (not(class(time)), has(comma))).
meaning(locative, Phrase, Governor, dative) :-
    (   fits(Governor, (clausal, class(motion))), fits(Phrase, (class(place) ; class(agent)))
    ;   fits(Governor, (clausal, classes([transfer, communication]))), fits(Phrase, class(agent))
    ).
meaning(instrumental, Phrase, _, topic) :- fits(Phrase, (has(topic), not(class(place)))).
meaning(setting, Phrase, Governor, source) :-
    \+ fits(Phrase, has(topic)),
    fits(Governor,
         (clausal, classes([motion, change, transfer]), (dep(slot(as)) ; dep(_, case([instrumental, until]))))).
meaning(Case, Phrase, _, word(at)) :-
    memberchk(Case, [locative, instrumental]), fits(Phrase, (keys([세, 살]), dep(number))).
meaning(dative, _, Governor, by) :- fits(Governor, has(passive)).
meaning(Case, Phrase, _, Meaning) :-
    memberchk(Case, [locative, setting, none, in]),
    (   fits(Phrase, dep(hour)) -> Meaning = word(at)
    ;   fits(Phrase, (dep(day) ; cat(list), dep(item, dep(day)))) -> Meaning = word(on)
    ;   fits(Phrase, flag(loc(Word))) -> Meaning = word(Word)
    ;   Case == setting, fits(Phrase, class(person)) -> Meaning = source
    ;   Meaning = in
    ).
meaning(instrumental, Phrase, Governor, Meaning) :-
    (   fits(Phrase, (class(place) ; class(state))),
        fits(Governor, (not(clausal) ; classes([motion, transfer, change])))
    ->  Meaning = dative
    ;   fits(Phrase, classes([direction, position, region, settlement])) -> Meaning = dative
    ;   fits(Governor, (clausal, class(change))), \+ fits(Phrase, classes([act, event, quality, feeling, condition]))
    ->  Meaning = into
    ;   fits(Governor, (clausal, not(dep(slot(obj))), classes([change, destruction]))), fits(Phrase, class(abstract))
    ->  Meaning = due_to
    ;   fits(Phrase, class(substance)), fits(Governor, class(creation)) -> Meaning = source
    ;   fits(Phrase, class(vehicle)) -> Meaning = by
    ;   fits(Phrase, classes([tool, weapon, substance, body, money, quality, feeling, plant, part])) -> Meaning = with
    ;   fits(Phrase, classes([disease, disaster, war, condition])) -> Meaning = due_to
    ;   fits(Phrase, classes([act, event])), \+ fits(Governor, dep(slot(obj))), fits(Phrase, has(fronted))
    ->  Meaning = due_to
    ;   fits(Phrase, has(value(range(_, _)))) -> Meaning = bare
    ;   fits(Phrase, classes([act, event])) -> Meaning = through
    ;   fits(Phrase, classes([method, shape, color, speech, art, time, unit])) -> Meaning = in
    ;   fits(Phrase, clausal) -> Meaning = by
    ;   Meaning = role
    ).
meaning(among, Phrase, _, during) :- fits(Phrase, (classes([event, act, time]), not(has(plural)), not(flag(many)))).
meaning(among, Phrase, _, of) :- fits(Phrase, has(adnominal)).
meaning(during, Phrase, _, reign) :- fits(Phrase, class(ruler)).
meaning(during, Phrase, _, around(period)) :- fits(Phrase, (class(state), pos(name))).
meaning(before, Phrase, _, postposed(ago)) :- fits(Phrase, (class(duration), (dep(number) ; dep(determiner)))).
meaning(Case, Phrase, _, postposed(later)) :-
    memberchk(Case, [after, behind]), fits(Phrase, (class(duration), (dep(number) ; dep(determiner)))).
meaning(behind, Phrase, _, after) :- fits(Phrase, classes([event, act, time])).
meaning(until, Phrase, _, dative) :- fits(Phrase, (not(class(time)) ; dep(argument))).
meaning(along, Phrase, _, following) :- fits(Phrase, not(class(place))).
meaning(about, _, Governor, word(Word)) :- fits(Governor, flag(prep(Word))).
meaning(about, Phrase, Governor, toward) :-
    fits(Phrase, class(state)), \+ fits(Governor, classes([communication, cognition, information, document])).
meaning(about, _, Governor, of) :- fits(Governor, (cat(noun), classes([act, feeling, quality]))).
meaning(about, _, Governor, on) :- fits(Governor, (cat(noun), not(class(speech)))).
meaning(Case, Phrase, _, in) :- memberchk(Case, [inside, on]), fits(Phrase, (class(state) ; class(abstract))).

reign_year(Phrase) :- fits(Phrase, (key(년), dep(modifier, (class(ruler) ; pos(name))))).

deictic_time(Phrase) :-
    fits(Phrase, (cat(noun), class(time))),
    ( Part = Phrase ; sees(_, Part, Phrase, _), fits(Part, alone), \+ fits(Phrase, dep(number)) ),
    fits(Part, english([First|_])), wording(deictic, time, Words), memberchk(First, Words).
