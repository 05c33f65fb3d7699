:- module(homographs,
          [ settle_homographs/2         % +Morphemes, -Settled
          ]).
:- encoding(utf8).
:- use_module('../../dprolog').
:- use_module('../../lexicon').
:- use_module('../hangul').
:- use_module('../tags').
:- use_module(conjugation).
:- use_module(forms).

/** <module> Verbs that conjugate alike: 들어 of 듣다 or 들다, 산 of 사다 or 살다

The bigram sees only the particle before the verb. The dictionary's cues and frames see its noun.
*/

%!  settle_homographs(+Morphemes, -Settled) is det.
%
%   A verb gives way to a rival that suits the phrase before it better.

settle_homographs(Morphemes, Settled) :-
    settle(Morphemes, none, Settled).

settle([], _, []).
settle([Morpheme|Morphemes], Phrase0, [Settled|Later]) :-
    (   Phrase0 = phrase(_, _),
        Morpheme = m(Stem, 'VV', Class, Start, End),
        Morphemes = [m(Ending, _, _, _, _)|_],
        rival(Stem, Class, Ending, Rival, RivalClass),
        support(Phrase0, Rival, RivalClass, Better),
        support(Phrase0, Stem, Class, Own),
        Better > Own
    ->  Settled = m(Rival, 'VV', RivalClass, Start, End)
    ;   Settled = Morpheme
    ),
    last_phrase(Morpheme, Phrase0, Phrase),
    settle(Morphemes, Phrase, Later).

last_phrase(m(Form, Tag, Meaning, _, _), Before, Phrase) :-
    (   nominal_tag(Tag) -> Phrase = phrase(Form, none)
    ;   Before = phrase(Noun, _), particle_tag(Tag) -> Phrase = phrase(Noun, Meaning)
    ;   Tag == 'MAG' -> Phrase = Before
    ;   Phrase = none
    ).

rival(Stem, Class, Ending, Rival, RivalClass) :-
    memo(rivals, Stem-Rivals, homographs:rivals(Stem, Rivals)),
    member(rival(Class, Kind, Rival, RivalClass), Rivals),
    ending_shape(Ending, Kind, _, _).

rivals(Stem, Rivals) :-
    text_jamo(Stem, Syllables),
    reverse(Syllables, Reversed),
    findall(rival(Class, Kind, Rival, RivalClass),
            ( verb(Stem, Class),
              base(Kind, Class, Reversed, Surface),
              base(Kind, RivalClass, Restored, Surface),
              Restored \== Reversed,
              reverse(Restored, Spelling),
              text_jamo(Rival, Spelling),
              verb(Rival, RivalClass)
            ),
            Rivals).

verb(Stem, Class) :-
    stem_forms(Stem, Forms),
    member(form(_, 'VV', Class, _, _), Forms).

%   2 when a sense has the noun as a cue, 1 when a common sense takes the object, otherwise 0.

support(phrase(Noun, Case), Stem, Class, Support) :-
    predicate_senses(Stem, All),
    include(conjugates_as(Class), All, Senses),
    (   member(sense(_, _, _, _, origin(_, _, _, Cues)), Senses), memberchk(Noun, Cues)
    ->  Support = 2
    ;   Case == object,
        member(Sense, Senses), \+ sense_flag(Sense, rare),
        sense_english(Sense, Frame), memberchk(slot(obj, _), Frame)
    ->  Support = 1
    ;   Support = 0
    ).

conjugates_as(Class, Sense) :-
    sense_pos(Sense, verb),
    ( sense_flag(Sense, conj(Own)) -> Own == Class ; Class == reg ).
