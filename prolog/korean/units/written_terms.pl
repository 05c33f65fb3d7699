:- module(written_terms,
          [ written_term/4              % +Morphemes, +Text, -Term, -Rest
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../morphology/forms').
:- use_module('../tags').

/** <module> Entries of several words, matched by their spelling

Alone, the first word of 사도 세자 looks like a noun and a particle, and that of 대한 민국 like a verb. The whole
entry is better evidence than the analysis of its parts.
*/

%!  written_term(+Morphemes, +Text, -Term, -Rest) is semidet.

written_term(Morphemes, Text, Term, Rest) :-
    Morphemes = [m(_, _, _, Start, _)|_],
    longest(Morphemes, Text, Start, '', Start, [], Term, Rest).

longest([Morpheme|Morphemes], Text, Start, Key0, At, Tags, Term, Rest) :-
    Morpheme = m(Form, Tag, Note, From, End),
    Note \= inside(_, _), \+ memberchk(Tag, ['SF', 'SP', 'SW']),
    Begin is max(At, From), Size is max(0, End - Begin), Reached is max(At, End),
    sub_atom(Text, Begin, Size, _, Written),
    atom_concat(Key0, Written, Key),
    (   begins_longer_key(Key),
        longest(Morphemes, Text, Start, Key, Reached, [Tag|Tags], Term, Rest)
    ->  true
    ;   Rest = Morphemes,
        (   stem_tag(Tag), From >= At
        ->  atom_length(Key0, Length), Length < From - Start,
            \+ plain_collocation(Tags),
            atom_concat(Key0, Form, Stem),
            spaced_predicate(Stem, Own),
            Term = m(Stem, Own, Note, Start, End)
        ;   once(( member(Other, [Tag|Tags]), ( \+ nominal_tag(Other) ; memberchk(Other, ['SN', 'NF']) ) )),
            atom_length(Key, Length), Length >= 3, Length < Reached - Start,
            \+ ( Rest = [m(_, Next, _, _, _)|_], ending_tag(Next) ),
            spaced_noun(Key, Length, Own),
            Term = m(Key, Own, -, Start, Reached)
        )
    ).

% One noun and its particle are matched in deep structure, where the noun can keep its modifiers.
plain_collocation([Particle, Noun]) :- particle_tag(Particle), noun_tag(Noun).

spaced_predicate(Stem, Tag) :-
    predicate_senses(Stem, [Sense|_]),
    sense_origin(Sense, Lemma, _), sub_atom(Lemma, _, _, _, ' '),
    !,
    ( sense_pos(Sense, adj) -> Tag = 'VA' ; Tag = 'VV' ).

spaced_noun(Key, Length, Tag) :-
    senses(Key, Senses),
    member(Sense, Senses),
    sense_pos(Sense, Pos), memberchk(Pos-Tag, [name-'NNP', noun-'NNG']),
    sense_origin(Sense, Lemma, _),
    ( Lemma \== Key ; Length >= 4 ),
    !.
