:- module(grammatical,
          [ join_grammatical_units/2    % +Morphemes, -Joined
          ]).
:- encoding(utf8).
:- use_module('../../dprolog').
:- use_module('../../lexicon').
:- use_module('../morphology/forms').
:- use_module('../tags').

/** <module> Modalities and semi-words: runs of morphemes that work as one ending or particle

A unit of dictionaries/ko/unit.tsv lists its components, each with a part of speech and its greatest
distance from the one before, and is indexed by the first. Only a particle or an adverb may come between two
components (갈 수도 있다); it is kept, after the unit. The longest unit wins.
*/

%!  join_grammatical_units(+Morphemes, -Joined) is det.

join_grammatical_units(Morphemes, Joined) :-
    join(Morphemes, none, Joined).

join([], _, []).
join([Morpheme|Morphemes], Previous, Joined) :-
    (   unit_at([Morpheme|Morphemes], Previous, Unit, Rest)
    ->  append(Unit, More, Joined),
        last(Unit, m(_, Tag, _, _, _))
    ;   Joined = [Morpheme|More],
        Rest = Morphemes,
        arg(2, Morpheme, Tag)
    ),
    join(Rest, Tag, More).

% 의 before a relational noun belongs to the unit: 왕의 앞에.
unit_at([m(의, 'JKG', _, Start, _)|Morphemes], Previous, [m(Form, Tag, Meaning, Start, End)], Rest) :-
    Morphemes = [m(_, NounTag, _, _, _)|_],
    noun_tag(NounTag),
    !,
    unit_at(Morphemes, Previous, [m(Form, Tag, Own, _, End)], Rest),
    ( Own == among, Morphemes = [m(가운데, _, _, _, _)|_] -> Meaning = amid ; Meaning = Own ).
% 철로 만든 is "made of iron" more often than it is a railroad with no particle.
unit_at([m(Form, 'NNG', _, Start, End)|Rest], _, [m(Stuff, 'NNG', -, Start, Cut), m(으로, 'JKB', instrumental, Cut, End)], Rest) :-
    atom_concat(Stuff, 로, Form), atom_length(Stuff, 1),
    Rest = [m(_, Next, _, From, _)|_], From > End, \+ particle_tag(Next),
    senses(Stuff, [Sense|_]), sense_class(Sense, substance),
    member(m(Verb, 'VV', _, _, _), Rest), predicate_senses(Verb, [Making|_]), sense_class(Making, creation),
    !,
    Cut is End - 1.
% 높이 30cm
unit_at([m(Form, 'MAG', Note, Start, End)|Rest], _, [m(Form, 'NNG', Note, Start, End)], Rest) :-
    Rest = [m(_, 'SN', _, _, _)|_],
    senses(Form, Senses), member(sense(noun, _, Class, _, _), Senses), is_any(Class, [quantity, quality]),
    !.
% 이것과 다른 is a predicate, not the determiner "other".
unit_at([m(다른, 'MM', _, Start, End)|Rest], Before, [m(다르, 'VA', 르, Start, End), m(은, 'ETM', earlier, End, End)], Rest) :-
    memberchk(Before, ['JC', 'JKB']),
    !.
% Only the next word tells these endings from their homonyms: 가니 (as) and 가니? (question), 갔다 한다 and 가다 섰다.
unit_at([m(니, 'EF', _, Start, End)|Rest], _, [m(으니, 'EC', as, Start, End)], Rest) :-
    Rest = [m(_, Tag, _, _, _)|_], Tag \== 'SF',
    !.
unit_at([m(다, Tag, _, Start, End)|Rest], _, [m(다고, 'EC', quote, Start, End)], Rest) :-
    memberchk(Tag, ['EC', 'EF']),
    Rest = [m(Verb, _, _, _, _)|_], memberchk(Verb, [하, 전하, 전해지]),
    !.
unit_at(Morphemes, Previous, Unit, Rest) :-
    Morphemes = [First|_],
    First = m(Form, _, _, Start, _),
    units_from(Form, Units),
    member(unit(After, Components, Tag, Meaning), Units),
    allowed_after(After, Previous),
    components(Components, Morphemes, Matched, Inserted, Rest),
    allowed_before(Matched, Rest),
    !,
    last(Matched, m(_, _, _, _, End)),
    findall(Part, member(m(Part, _, _, _, _), Matched), Parts),
    atomic_list_concat(Parts, ' ', Name),
    inner_tense(First, Tense),
    append(Tense, [m(Name, Tag, Meaning, Start, End)|Inserted], Unit).

allowed_after(any, Tag) :- \+ memberchk(Tag, [none, 'SF']).
allowed_after(counter, 'NNB').
allowed_after(noun, Tag) :- ( nominal_tag(Tag) ; Tag == 'SA' ), !.

% A unit that ends in a noun does not apply when the noun is an argument: 그 때가, 먹을 때의.
allowed_before(Matched, [m(Form, Next, _, Start, _)|_]) :-
    last(Matched, m(Last, Tag, _, _, End)),
    noun_tag(Tag),
    Start =< End,
    !,
    (   memberchk(Next, ['JX', 'SP', 'SA']), \+ ( Next == 'JX', memberchk(Last, [결과, 나머지, 뒤, 다음]) )
    ->  true
    ;   Last-Form == 데-에
    ).
allowed_before(Matched, [m(Verb, Tag, _, _, _)|_]) :-
    Matched = [m(_, 'JKO', _, _, _), _, m(으로, _, _, _, _)], stem_tag(Tag),
    !,
    \+ memberchk(Verb, [하, 삼]).
allowed_before(_, _).

inner_tense(m(Form, 'ETM', Meaning, Start, _), [m(Form, 'EP', Meaning, Start, Start)]) :-
    memberchk(Meaning, [earlier, past, ongoing]),
    !.
inner_tense(_, []).

components([], Rest, [], [], Rest).
components([component(Forms, Prefix, Distance)|Components], [Morpheme|Morphemes], Matched, Inserted, Rest) :-
    Morpheme = m(Form, Tag, _, _, _),
    (   memberchk(Form, Forms),
        tag_fits(Prefix, Form, Tag)
    ->  Matched = [Morpheme|More],
        components(Components, Morphemes, More, Inserted, Rest)
    ;   Distance > 1, Tag == 'MAG'
    ->  Morpheme = m(_, _, _, Start, End),
        Inserted = [m(Form, 'JX', inserted_adverb, Start, End)|Others],
        Nearer is Distance - 1,
        components([component(Forms, Prefix, Nearer)|Components], Morphemes, Matched, Others, Rest)
    ;   Distance > 1,
        ( memberchk(Tag, ['JX', 'JKS', 'JKO', 'JKC']) ; Form == 에 ),
        Nearer is Distance - 1,
        ( Tag == 'JX' -> Inserted = [Morpheme|Others] ; Inserted = Others ),
        components([component(Forms, Prefix, Nearer)|Components], Morphemes, Matched, Others, Rest)
    ).

tag_fits(Prefix, _, Tag) :- sub_atom(Tag, 0, _, _, Prefix), !.
tag_fits('V', _, Tag) :- memberchk(Tag, ['XSV', 'XSA']).
tag_fits('NN', Form, Tag) :- memberchk(Tag, ['MAG', 'MAJ']), memberchk(Form, [한편, 반면, 대신, 이후, 만큼]).

units_from(Form, Units) :-
    memo(grammatical_units, Form-Units, stored_units(Form, Units)).

stored_units(Form, Units) :-
    findall(Length-unit(After, Components, Tag, Meaning),
            ( ext(ko_unit(Form, After, Pattern, Tag, Meaning)),
              atomic_list_concat(Written, ' ', Pattern),
              maplist(component, Written, Components),
              length(Components, Length)
            ),
            Keyed),
    sort(1, @>=, Keyed, Sorted),
    pairs_values(Sorted, Units).

component(Written, component(Forms, Prefix, Distance)) :-
    atomic_list_concat([Alternatives, Constraint], /, Written),
    atomic_list_concat(Forms, '|', Alternatives),
    (   atomic_list_concat([Prefix, Digits], :, Constraint)
    ->  atom_number(Digits, Distance)
    ;   Prefix = Constraint, Distance = 1
    ).
