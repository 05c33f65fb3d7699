:- module(forms,
          [ free_forms/2,               % +Key, -Forms
            stem_forms/2,               % +Key, -Forms
            tail_forms/2,               % +Syllables, -Forms
            prefinal_forms/1,           % -Forms
            restored_stems/3,           % +Kind, +Surface, -Restorations
            predicate_senses/2          % +Stem, -Senses
          ]).
:- encoding(utf8).
:- use_module('../../dprolog').
:- use_module('../../lexicon').
:- use_module('../hangul').
:- use_module(conjugation).
:- use_module(costs).

/** <module> The morphemes that a stretch of syllables can be

A form is form(Form, Tag, Note, Class, Cost), with a Sejong tag. Note is a particle's or ending's
meaning, a stem's conjugation class, or `-`.
*/

%!  free_forms(+Key, -Forms) is det.
%
%   Nouns, modifiers and affixes: all that does not conjugate and is no particle.

free_forms(Key, Forms) :-
    memo(free_forms, Key-Forms, find_free_forms(Key, Forms)).

find_free_forms(Key, Forms) :-
    senses(Key, Senses),
    findall(Tag-Standing, ( member(Sense, Senses), sense_pos(Sense, Pos), free_tag(Pos, Tag), standing(Sense, Standing) ), Found),
    best_standings(Found, Tags),
    findall(Form, ( member(Tag-Standing, Tags), word_form(Key, Tag, -, Standing, Form) ), Forms).

free_tag(noun, 'NNG'). free_tag(attr, 'NNG'). free_tag(name, 'NNP'). free_tag(pron, 'NP'). free_tag(num, 'NR').
free_tag(bound, 'NNB'). free_tag(counter, 'NNB'). free_tag(det, 'MM'). free_tag(adv, 'MAG').
free_tag(conj, 'MAJ'). free_tag(intj, 'IC'). free_tag(prefix, 'XPN'). free_tag(suffix, 'XSN').

form(Form, Tag, Note, form(Form, Tag, Note, Class, Cost)) :-
    morpheme_class(Form, Tag, Class, Cost).

%   The counts know nothing of a user's words, and cannot tell a rare word from its common homograph.

word_form(Key, Tag, Note, Standing, form(Key, Tag, Note, Class, Cost)) :-
    morpheme_class(Key, Tag, Class, Counted),
    (   Standing = _-own -> Cost is min(Counted, 400)
    ;   Standing = _-rare -> Cost is Counted + 250
    ;   Cost = Counted
    ).

standing(Sense, Standing) :-
    sense_origin(Sense, _, Layer),
    (   users_own(Layer) -> Standing = 1-own
    ;   ( Layer == imported ; sense_flag(Sense, rare) ) -> Standing = 3-rare
    ;   Standing = 2-common
    ).

best_standings(Pairs, Best) :-
    sort(Pairs, Sorted),
    sort(1, @<, Sorted, Best).

%!  stem_forms(+Key, -Forms) is det.

stem_forms(Key, Forms) :-
    memo(stem_forms, Key-Forms, find_stem_forms(Key, Forms)).

find_stem_forms(Key, Forms) :-
    findall(Kind-Standing, stem_kind(Key, Kind, Standing), Found),
    best_standings(Found, Kinds),
    findall(Form, ( member(Tag-Conjugation-Standing, Kinds), word_form(Key, Tag, Conjugation, Standing, Form) ), Forms).

stem_kind(Key, Tag-Conjugation, Standing) :-
    predicate_senses(Key, Senses),
    member(Sense, Senses),
    ( sense_pos(Sense, verb) -> Tag = 'VV' ; Tag = 'VA' ),
    ( sense_flag(Sense, conj(Class)) -> Conjugation = Class ; Conjugation = reg ),
    standing(Sense, Standing).
stem_kind(Key, Tag-Conjugation, 2-common) :-
    memo(auxiliaries, all-All, findall(Stem-(T-C), ext(ko_auxiliary(Stem, T, C)), All)),
    member(Key-(Tag-Conjugation), All).

%!  predicate_senses(+Stem, -Senses) is det.
%
%   A stem in 되, 시키 and the like with no entry has the senses of its 하 verb, flagged derived(Voice).

predicate_senses(Stem, Senses) :-
    own_predicate_senses(Stem, Own),
    (   Own == [],
        voice_suffix(Suffix, Voice),
        atom_concat(Root, Suffix, Stem),
        \+ atom_length(Root, 0),
        \+ atom_length(Root, 1),
        atom_concat(Root, 하, Active),
        own_predicate_senses(Active, Actives),
        Actives \== []
    ->  maplist(derived(Voice), Actives, Senses)
    ;   Senses = Own
    ).

own_predicate_senses(Stem, Senses) :-
    senses(Stem, All),
    include(predicate_sense, All, Senses).

predicate_sense(sense(verb, _, _, _, _)).
predicate_sense(sense(adj, _, _, _, _)).

voice_suffix(되, passive). voice_suffix(받, passive). voice_suffix(당하, passive). voice_suffix(시키, causative).

derived(Voice, sense(Pos, English, Class, Flags, Origin), sense(Pos, English, Class, [derived(Voice)|Flags], Origin)).

%!  restored_stems(+Kind, +Surface, -Restorations) is det.
%
%   Surface is the last one or two syllables of a base, last first. A restoration
%   restore(Dropped, Tail, Conjugation) puts Tail in the place of the last Dropped syllables.

restored_stems(Kind, Surface, Restorations) :-
    findall(restore(Dropped, Tail, Conjugation),
            ( base(Kind, Conjugation, Stem, Surface),
              changed_part(Stem, Surface, Dropped, Tail)
            ),
            Restorations).

changed_part([Last, Same], [_, Same], 1, Tail) :- !, text_jamo(Tail, [Last]).
changed_part(Stem, Surface, Dropped, Tail) :-
    length(Surface, Dropped),
    reverse(Stem, Syllables),
    text_jamo(Tail, Syllables).

%!  tail_forms(+Syllables, -Forms) is semidet.
%
%   The particles, endings and contractions spelt Syllables, each tail(Left, Forms). Left is
%   after(Sound) or base(Kind, Coda). Fails when Syllables ends no such form, which stops the scan.

tail_forms(Syllables, Forms) :-
    memo(tail_index, loaded-true, index_tails),
    ends_tail(Syllables),
    !,
    memo(tail_forms, Syllables-Forms, findall(Tail, costed_tail(Syllables, Tail), Forms)).

:- dynamic tail/3, ends_tail/1.

index_tails :-
    retractall(tail(_, _, _)),
    retractall(ends_tail(_)),
    forall(stored_tail(Syllables, Left, Parts), assertz(tail(Syllables, Left, Parts))),
    findall(End, ( tail(Syllables, _, _), sub_atom(Syllables, _, _, 0, End) ), Ends0),
    sort(Ends0, Ends),
    forall(member(End, Ends), assertz(ends_tail(End))).

stored_tail(Syllables, after(Sound), [Form/Tag/Meaning]) :-
    ext(ko_particle(Form, Open, Tag, Meaning)),
    particle_shape(Form, Open, Syllables, Sound).
stored_tail(Syllables, base(Kind, Coda), [Form/Tag/Meaning]) :-
    ext(ko_ending(Form, Tag, Meaning)),
    Tag \== 'EP',
    ending_shape(Form, Kind, Coda, Syllables).
stored_tail(Syllables, contraction, Text) :-
    ext(ko_contraction(Syllables, Text)).

particle_shape(Form, Form, Form, any) :- !.
particle_shape(Form, Open, Syllables, Sound) :-
    (   sub_atom(Form, 0, 1, _, 으)
    ->  member(Syllables-Sound, [Form-hard_consonant, Open-vowel_or_l])
    ;   member(Syllables-Sound, [Form-consonant, Open-vowel])
    ).

costed_tail(Syllables, tail(Left, Forms)) :-
    tail(Syllables, Stored, Spelling),
    expanded(Stored, Spelling, Left, Parts),
    findall(Form, ( member(Text/Tag/Note, Parts), form(Text, Tag, Note, Form) ), Reversed),
    reverse(Reversed, Counted),
    optional_contraction(Stored, Counted, Forms).

% The counts of 저는 are no evidence for 전.
optional_contraction(contraction, [form(Form, Tag, Note, Class, Counted)|Rest], [form(Form, Tag, Note, Class, Cost)|Rest]) :-
    memberchk(Form, [은, 을]),
    !,
    Cost is Counted + 200.
optional_contraction(_, Forms, Forms).

expanded(contraction, Text, Left, Parts) :-
    !,
    atomic_list_concat(Written, ' ', Text),
    maplist(contracted_part, Written, Parts),
    (   Parts = [_/Tag/_|_], sub_atom(Tag, 0, 1, _, 'E')
    ->  Left = base(plain, '')
    ;   Left = after(any)
    ).
expanded(Left, Parts, Left, Parts).

contracted_part(Written, Form/Tag/Note) :-
    atomic_list_concat([Form, Tag], /, Written),
    (   tail(_, _, [Form/Tag/Meaning])
    ->  Note = Meaning
    ;   Note = (-)
    ).

%!  prefinal_forms(-Forms) is det.
%
%   Endings that conjugate in their turn, each prefinal(Kind, Coda, Syllables, Form).

prefinal_forms(Forms) :-
    memo(prefinals, all-Forms,
         findall(prefinal(Kind, Coda, Syllables, Form),
                 ( ext(ko_ending(Text, 'EP', Meaning)),
                   ending_shape(Text, Kind, Coda, Syllables),
                   form(Text, 'EP', Meaning, Form)
                 ),
                 Forms)).
