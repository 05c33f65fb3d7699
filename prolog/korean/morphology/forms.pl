:- module(forms,
          [ free_forms/2,               % +Key, -Forms
            stem_forms/2,               % +Key, -Forms
            stem_end/2,                 % +Syllables, -End
            tail_forms/3,               % +Syllables, +Before, -Tails
            joint/4,                    % +Left, +Before, -Cut, -Need
            restored_stems/3,           % +Kind, +Surface, -Restorations
            predicate_senses/2          % +Stem, -Senses
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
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
    convlist(free_kind, Senses, Found),
    best_standings(Found, Tags),
    maplist(free_form(Key), Tags, Forms).

free_kind(Sense, Tag-Standing) :-
    sense_pos(Sense, Pos),
    free_tag(Pos, Tag),
    standing(Sense, Standing).

free_form(Key, Tag-Standing, Form) :-
    word_form(Key, Tag, -, Standing, Form).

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
    maplist(stem_form(Key), Kinds, Forms).

stem_form(Key, Tag-Conjugation-Standing, Form) :-
    word_form(Key, Tag, Conjugation, Standing, Form).

stem_kind(Key, Tag-Conjugation, Standing) :-
    predicate_senses(Key, Senses),
    member(Sense, Senses),
    ( sense_pos(Sense, verb) -> Tag = 'VV' ; Tag = 'VA' ),
    ( sense_flag(Sense, conj(Class)) -> Conjugation = Class ; Conjugation = reg ),
    standing(Sense, Standing).
stem_kind(Key, Tag-Conjugation, 2-common) :-
    indexed_tables,
    auxiliary(Key, Tag, Conjugation).

%!  stem_end(+Syllables, -End) is det.
%
%   End is end(Forms, Prefinals, Scope): what Syllables can be as a whole stem, and as an ending that conjugates in its
%   turn, each prefinal(Kind, Coda, Spelling, Form). Scope is `listed` if any longer stem that ends so is a key of the
%   dictionary, and otherwise `open`.

stem_end(Syllables, End) :-
    memo(stem_ends, Syllables-End, find_stem_end(Syllables, End)).

find_stem_end(Syllables, end(Forms, Prefinals, Scope)) :-
    stem_forms(Syllables, Forms),
    prefinal_forms(All),
    include(spelt_by(Syllables), All, Prefinals),
    ( ends_unlisted(Syllables) -> Scope = open ; Scope = listed ).

spelt_by(Syllables, prefinal(_, _, '', _)) :- !, text_jamo(Syllables, [s(_, _, ㅆ)]).
spelt_by(Syllables, prefinal(_, _, Syllables, _)).

ends_unlisted(Syllables) :-
    voice_suffix(Suffix, _),
    ( atom_concat(_, Syllables, Suffix) ; atom_concat(_, Suffix, Syllables) ).
ends_unlisted(Syllables) :-
    indexed_tables,
    ends_auxiliary(Syllables).

prefinal_forms(Forms) :-
    memo(prefinals, all-Forms,
         findall(prefinal(Kind, Coda, Syllables, Form),
                 ( ext(ko_ending(Text, 'EP', Meaning)),
                   ending_shape(Text, Kind, Coda, Syllables),
                   form(Text, 'EP', Meaning, Form)
                 ),
                 Forms)).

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

%!  tail_forms(+Syllables, +Before, -Tails) is semidet.
%
%   The particles, endings and contractions spelt Syllables that can follow the syllable Before, which is `none` at the
%   start of a run. Each is tail(Cut, Need, Forms): Cut is 1 if it takes the coda of Before, else 0, and Need is `free`
%   or a kind of base. Fails when Syllables ends no such form, which stops the scan.

tail_forms(Syllables, Before, Tails) :-
    indexed_tables,
    ends_tail(Syllables),
    final_sound(Before, Sound),
    atom_concat(Sound, Syllables, Key),
    memo(tail_forms, Key-Tails, fitting_tails(Syllables, Sound, Tails)).

% A coda, or `eo` for a vowel that can hold the ending 어.
final_sound(none, none).
final_sound(s(_, Vowel, Coda), Sound) :-
    ( Coda == '', holds_eo(Vowel) -> Sound = eo ; Sound = Coda ).

holds_eo(ㅏ). holds_eo(ㅓ). holds_eo(ㅐ). holds_eo(ㅔ). holds_eo(ㅕ).
holds_eo(ㅘ). holds_eo(ㅝ). holds_eo(ㅙ). holds_eo(ㅒ). holds_eo(ㅖ).

fitting_tails(Syllables, Sound, Tails) :-
    memo(costed_tails, Syllables-All, findall(Tail, costed_tail(Syllables, Tail), All)),
    convlist(fitting_tail(Sound), All, Tails).

fitting_tail(Sound, tail(Left, Forms), tail(Cut, Need, Forms)) :-
    sound_joint(Left, Sound, Cut, Need).

%!  joint(+Left, +Before, -Cut, -Need) is semidet.
%
%   How a particle, after(Sound), or an ending, base(Kind, Coda), meets the syllable Before.

joint(Left, Before, Cut, Need) :-
    final_sound(Before, Sound),
    sound_joint(Left, Sound, Cut, Need).

sound_joint(after(Wanted), Sound, 0, free) :-
    (   Sound == none -> true
    ;   Sound == eo -> ends_in(Wanted, '')
    ;   ends_in(Wanted, Sound)
    ).
sound_joint(base(Kind, Coda), Sound, Cut, Kind) :-
    (   Coda == ''
    ->  ( Kind == eo -> Sound == eo ; true ),
        Cut = 0
    ;   ( Sound == Coda -> true ; Sound-Coda == ㄻ-ㅁ ),
        Cut = 1
    ).

ends_in(any, _).
ends_in(vowel, '').
ends_in(consonant, Coda) :- Coda \== ''.
ends_in(vowel_or_l, Coda) :- memberchk(Coda, ['', ㄹ]).
ends_in(hard_consonant, Coda) :- Coda \== '', Coda \== ㄹ.

:- dynamic tail/3, ends_tail/1, auxiliary/3, ends_auxiliary/1.

indexed_tables :-
    memo(table_index, loaded-true, index_tables).

index_tables :-
    maplist(retractall, [tail(_, _, _), ends_tail(_), auxiliary(_, _, _), ends_auxiliary(_)]),
    forall(stored_tail(Syllables, Left, Parts), assertz(tail(Syllables, Left, Parts))),
    forall(ext(ko_auxiliary(Stem, Tag, Conjugation)), assertz(auxiliary(Stem, Tag, Conjugation))),
    assert_each(ends_tail(End), ( tail(Syllables, _, _), sub_atom(Syllables, _, _, 0, End) )),
    assert_each(ends_auxiliary(End), ( auxiliary(Stem, _, _), sub_atom(Stem, Before, _, 0, End), Before > 0 )).

assert_each(Fact, Goal) :-
    findall(Fact, Goal, Found),
    sort(Found, Facts),
    maplist(assertz, Facts).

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
