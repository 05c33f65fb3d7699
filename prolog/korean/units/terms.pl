:- module(terms,
          [ join_terms/3                % +Text, +Morphemes, -Joined
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../morphology/conjugation').
:- use_module('../morphology/forms').
:- use_module('../tags').
:- use_module(written_terms).

/** <module> Dictionary entries that span several morphemes, however the text spaces them */

%!  join_terms(+Text, +Morphemes, -Joined) is det.
%
%   The longest entry from each position becomes one morpheme.

join_terms(Text, Morphemes, Joined) :-
    join(Morphemes, Text, m('', 'SF', -, -1, -1), Joined).

join([], _, _, []).
join([First|Morphemes], Text, Previous, Joined) :-
    (   term(First, Morphemes, Text, Previous, Term, Rest)
    ->  join([Term|Rest], Text, Previous, Joined)
    ;   Joined = [First|More],
        join(Morphemes, Text, First, More)
    ).

term(First, Morphemes, Text, m(_, Before, _, _, Previous), Term, Rest) :-
    First = m(Form, Tag, _, Start, _),
    (   Previous < Start,
        (   fixed_phrase([First|Morphemes], Text, Term, Rest), stands_free(Before, Term, Rest)
        ;   \+ nominal_tag(Before), \+ memberchk(Before, ['JKG', 'ETM', 'MM', 'JC', 'SA']),
            adverbial_noun([First|Morphemes], Text, Term, Rest)
        ;   \+ memberchk(Before, ['JKS', 'JKO', 'JKB', 'JC', 'MAG']), listed_determiner([First|Morphemes], Text, Term, Rest)
        ;   \+ memberchk(Before, ['JKO', 'JKB']), listed_adverb([First|Morphemes], Text, Term, Rest)
        ;   written_term([First|Morphemes], Text, Term, Rest),
            \+ ( arg(2, Term, Own), stem_tag(Own), nominal_tag(Tag), ( memberchk(Before, ['ETM', 'JKG', 'MM']) ; nominal_tag(Before) ) )
        )
    ;   noun_part(Tag), \+ ( Before == 'SN', Tag == 'NNB' ),
        longest_noun(Morphemes, Form, [First], Term, Rest)
    ;   quality_noun(First, Morphemes, Term, Rest), \+ memberchk(Before, ['JKS', 'JKB', 'MAG'])
    ;   compound_predicate(First, Morphemes, Term, Rest)
    ),
    !.

noun_part(Tag) :- nominal_tag(Tag), Tag \== 'SQ', Tag \== 'SD', !.
noun_part('MM').

% 대한 민국 임시 정부, 4·19 혁명, 이자겸의 난
longest_noun([Next|Morphemes], Key0, Parts0, Term, Rest) :-
    Next = m(Form, Tag, _, _, _),
    Parts = [Next|Parts0],
    (   memberchk(Form, ['·', -, '.'])
    ->  longest_noun(Morphemes, Key0, Parts, Term, Rest)
    ;   ( noun_part(Tag) ; Tag == 'JKG' ),
        undotted(Key0, Front),
        begins_longer_key(Front),
        atom_concat(Front, Form, Key),
        (   longest_noun(Morphemes, Key, Parts, Term, Rest)
        ;   Tag \== 'JKG',
            noun_term(Key, Parts, Term),
            Rest = Morphemes
        )
    ),
    !.

undotted(Form, Key) :-
    (   sub_atom(Form, _, _, _, '.')
    ->  atomic_list_concat(Parts, '.', Form),
        atomic_list_concat(Parts, Key)
    ;   Key = Form
    ).

noun_term(Key, Reversed, m(Key, Tag, Note, Start, End)) :-
    senses(Key, Senses),
    Senses \== [],
    reverse(Reversed, Parts),
    member(Sense, Senses),
    sense_pos(Sense, Pos),
    memberchk(Pos-Tag, [name-'NNP', noun-'NNG', attr-'NNG', pron-'NP', det-'MM']),
    sense_origin(Sense, Lemma, _),
    plausible(Parts, Key, Lemma),
    !,
    morphemes_span(Parts, Start-End),
    (   maplist([m(_, _, hanja(Slice), _, _), Slice]>>true, Parts, Slices)
    ->  atomic_list_concat(Slices, Hanja),
        Note = hanja(Hanja)
    ;   Note = (-)
    ).

% Short words meet by chance across a space (이 시, 왕 위), so those must be spaced as listed.
plausible(Parts, Key, Lemma) :-
    (   Lemma \== Key
    ->  true
    ;   Parts = [m(_, 'SN', _, _, End), m(_, _, _, End, _)]
    ->  true
    ;   memberchk(m('·', _, _, _, _), Parts)
    ->  atom_length(Key, Length),
        Length >= 5
    ;   Parts = [m(_, _, _, _, End), m(_, _, _, End, _)]
    ->  \+ memberchk(m(_, 'SN', _, _, _), Parts),
        \+ memberchk(m(들, 'XSN', _, _, _), Parts),
        \+ Parts = [m(_, 'NR', _, _, _)|_]
    ;   Parts = [m(_, Tag, _, _, _)|_],
        atom_length(Key, Length),
        ( memberchk(Tag, ['MM', 'NNB', 'NP', 'XSN', 'NR']) -> Length >= 4 ; Length >= 3 )
    ).

% 서둘러: a verb form with no arguments, listed as an adverb.
listed_adverb([m(_, 'VV', _, Start, _), m(어, 'EC', _, _, End)|Rest], Text, m(Key, 'MAG', -, Start, End), Rest) :-
    Size is End - Start, Size > 2,
    sub_atom(Text, Start, Size, _, Key),
    senses(Key, Senses),
    member(sense(adv, _, _, Flags, _), Senses), \+ memberchk(rare, Flags).

% 지난, 이러한: a verb form with no arguments, listed as a determiner.
listed_determiner([m(_, Tag, _, Start, _), m(_, 'ETM', _, _, End)|Rest], Text, m(Key, 'MM', -, Start, End), Rest) :-
    memberchk(Tag, ['VV', 'VA']),
    Size is End - Start, Size > 1,
    sub_atom(Text, Start, Size, _, Key),
    senses(Key, Senses),
    memberchk(sense(det, _, _, _, _), Senses),
    \+ ( Rest = [m(_, 'NNB', _, _, _)|_], \+ Rest = [m(주, _, _, _, _)|_] ).

% 그 결과 is a link in 그 결과 나라가 망했다, but not after a modifier; a greeting ends its clause.
stands_free(Before, m(_, Tag, _, _, _), Rest) :-
    \+ semi_word(Rest),
    \+ memberchk(Before, ['JKG', 'ETM', 'MM']),
    (   Tag == 'IC' -> memberchk(Before, ['SF', 'SP', 'IC', 'MAG', 'MAJ', 'JKV']), ( Rest = [m(_, Next, _, _, _)|_] -> memberchk(Next, ['SF', 'SP']) ; true )
    ;   Tag == 'MAJ' -> \+ nominal_tag(Before)
    ;   true
    ).

semi_word([m(Verb, Tag, _, _, _)|_]) :- stem_tag(Tag), memberchk(Verb, [대하, 관하, 따르, 의하, 비하, 맞서, 앞서, 힘입, 인하]).

% 앞으로, 최초로: a noun with no modifier and its particle, listed as an adverb.
adverbial_noun([m(_, Tag, _, Start, _), m(_, Particle, _, _, End)|Rest], Text, m(Key, 'MAG', -, Start, End), Rest) :-
    nominal_tag(Tag), memberchk(Particle, ['JKB', 'JX']),
    Size is End - Start,
    sub_atom(Text, Start, Size, _, Key),
    senses(Key, Senses),
    member(sense(Pos, _, _, Flags, _), Senses),
    memberchk(Pos, [adv, conj]), \+ memberchk(rare, Flags),
    \+ Rest = [m(_, 'JKG', _, _, _)|_], \+ semi_word(Rest),
    \+ ( Tag == 'NP', Rest = [m(Verb, 'VV', _, _, _)|_], predicate_senses(Verb, [sense(_, Frame, _, _, _)|_]), memberchk(slot(to, _), Frame) ).

% 예를 들어, 그럼에도 불구하고: whole words, matched as written.
fixed_phrase(Morphemes, Text, m(Key, 'MAJ', -, 0, End), Rest) :-
    Morphemes = [m(_, Tag, _, 0, _)|_], Tag \== 'MAJ',
    written_word(Morphemes, Text, Key, End, Rest),
    \+ longest_phrase(Rest, Text, Key, _, _, _, _), \+ Morphemes = [m(_, 'NP', _, _, _)|_],
    senses(Key, Senses),
    ( memberchk(sense(conj, _, _, _, _), Senses) ; memberchk(sense(adv, _, link, _, _), Senses), Rest = [m(',', _, _, _, _)|_] ),
    ( Rest = [m(',', _, _, _, _)|_] ; \+ atom_length(Key, 1), ( memberchk(Key, [반면, 한편, 이후, 그중]) ; \+ memberchk(sense(noun, _, _, _, _), Senses) ) ),
    !.
fixed_phrase(Morphemes, Text, m(Key, Tag, -, Start, End), Rest) :-
    Morphemes = [m(_, _, _, Start, _)|_],
    written_word(Morphemes, Text, First, _, Later),
    longest_phrase(Later, Text, First, Key, Tag, End, Rest).

longest_phrase(Morphemes, Text, Key0, Key, Tag, End, Rest) :-
    begins_longer_key(Key0),
    written_word(Morphemes, Text, Word, WordEnd, Later),
    atom_concat(Key0, Word, Key1),
    (   longest_phrase(Later, Text, Key1, Key, Tag, End, Rest)
    ->  true
    ;   senses(Key1, Senses),
        member(Sense, Senses),
        sense_pos(Sense, Pos),
        memberchk(Pos-Tag, [adv-'MAG', conj-'MAJ', intj-'IC', det-'MM']),
        sense_origin(Sense, Lemma, _),
        Lemma \== Key1
    ->  Key = Key1, End = WordEnd, Rest = Later
    ).

written_word([m(_, Tag, _, Start, End0)|Morphemes], Text, Word, End, Later) :-
    \+ sub_atom(Tag, 0, 1, _, 'S'),
    word_end(Morphemes, End0, End, Later),
    Size is End - Start,
    sub_atom(Text, Start, Size, _, Word).

word_end([m(_, Tag, _, Start, End1)|Morphemes], End0, End, Later) :-
    Start =< End0,
    \+ sub_atom(Tag, 0, 1, _, 'S'),
    !,
    word_end(Morphemes, End1, End, Later).
word_end(Later, End, End, Later).

% 우수함 is 우수성, "excellence".
quality_noun(m(Stem, 'VA', _, Start, _), [m(음, 'ETN', _, _, End)|Rest], m(Key, 'NNG', -, Start, End), Rest) :-
    atom_concat(Root, 하, Stem), \+ atom_length(Root, 1),
    member(Suffix, [함, 성, '']), atom_concat(Root, Suffix, Key),
    senses(Key, Senses), member(sense(noun, _, Class, _, _), Senses), is_any(Class, [quality, condition, feeling]).

% 강화+하, 늘어 나
compound_predicate(m(Root, Tag, _, Start, _), [m(Suffix, SuffixTag, _, _, End)|Rest], Term, Rest) :-
    memberchk(SuffixTag, ['XSV', 'XSA']),
    ( noun_tag(Tag) ; Tag == 'MAG' ),
    atom_concat(Root, Suffix, Key),
    predicate_term(Key, Start, End, Term).
compound_predicate(m(Stem, Tag, Class, Start, _), [m(어, 'EC', _, _, Joint), m(Second, SecondTag, _, From, End)|Rest],
                   Term, Rest) :-
    memberchk(Tag, ['VV', 'VA']),
    ( SecondTag == 'VX' ; stem_tag(SecondTag), From =< Joint ),
    once(conjugate(Stem, Class, [어], First)),
    atom_concat(First, Second, Key),
    predicate_term(Key, Start, End, Term).

predicate_term(Key, Start, End, m(Key, Tag, reg, Start, End)) :-
    predicate_senses(Key, [Sense|_]),
    ( sense_pos(Sense, adj) -> Tag = 'VA' ; Tag = 'VV' ).
