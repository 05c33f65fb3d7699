:- module(heads,
          [ stem_node/4,                % +Kind, +Stem, +System, -Node
            homophone//1                % +Tail
          ]).
:- encoding(utf8).
:- use_module('../../english/inflection').
:- use_module('../../lexicon').
:- use_module('../../tree').
:- use_module('../../wording').
:- use_module('../hangul').
:- use_module('../morphology/forms').
:- use_module('../tags').
:- use_module(guesses).

/** <module> The stem of a word as a node with all its senses

Affixes are folded into the senses of their base. The earlier nouns of a solid compound become modifiers.
*/

%!  stem_node(+Kind, +Stem, +System, -Node) is det.
%
%   In Stem, a quotation is already a node: m(_, _, node(Node), _, _).

stem_node(predicate, Stem, System, Node) :-
    !,
    predicate_node(Stem, System, Node).
stem_node(noun, Stem, System, Node) :-
    !,
    whole_name(Stem, Joined),
    foldl(add_part(System), Joined, [], [Last|Earlier]),
    standing(Last, Head),
    foldl(add_modifier, Earlier, Head, Node).
stem_node(Kind, [Morpheme], System, Node) :-
    word_node(Kind, Morpheme, System, Node).

add_modifier(Part) --> { standing(Part, Node), set(solid, Node, Modifier) }, give_first(modifier, Modifier).

standing(prefix(Node), Standing) :- !, filled_with([], Node, Standing).
standing(Node, Node).

word_node(_, m(_, _, node(Node), _, _), _, Node) :- !.
word_node(Category, m(Form, Tag, Note, Start, End), System,
          node(Category, lex(Form, [Start-End], Senses), Features, [])) :-
    ( ( Note = hanja(_) ; Note = value(_) ) -> Features = [tag(Tag), Note] ; Features = [tag(Tag)] ),
    (   tag_senses(Tag, Form, Note, System, Senses),
        Senses \== []
    ->  true
    ;   made_sense(Form, name, [Form], thing, [], Sense),
        Senses = [Sense]
    ).

tag_senses('NF', Form, Note, System, [Sense]) :-
    !,
    ( Note = hanja(Hanja) -> true ; Hanja = '' ),
    guessed_name(Form, Hanja, System, Sense).
tag_senses('SN', Form, _, _, [Sense]) :-
    !,
    made_sense(Form, num, [Form], quantity, [], Sense).
tag_senses('NNB', Form, _, _, Senses) :-
    !,
    senses(Form, All),
    include(has_pos([bound]), All, Bound),
    include(has_pos([noun]), All, Nouns),
    include(has_pos([counter]), All, Counters),
    append([Bound, Counters, Nouns], Senses).
tag_senses('NNG', Form, _, _, Senses) :-
    senses(Form, Senses), Senses = [Sense|_], sense_flag(Sense, reflexive),
    !.
tag_senses(Tag, Form, _, _, Senses) :-
    tag_pos(Tag, Wanted),
    senses(Form, All),
    include(has_pos(Wanted), All, Senses).

has_pos(Wanted, sense(Pos, _, _, _, _)) :- memberchk(Pos, Wanted).

has_flag(Flag, Sense) :- sense_flag(Sense, Flag).

tag_pos('NNG', [noun, attr, name]). tag_pos('NNP', [noun, attr, name]).
tag_pos('NP', [pron]). tag_pos('NR', [num]). tag_pos('MM', [det]). tag_pos('MAG', [adv, conj]).
tag_pos('MAJ', [conj, adv]). tag_pos('IC', [intj]). tag_pos('XPN', [prefix]). tag_pos('XSN', [suffix]).

%   박+말+동, and any word with a piece that is unknown or a stray syllable, is one name.

whole_name(Stem, [m(Form, 'NF', Note, Start, End)|Rest]) :-
    Stem = [_, _|_],
    append(Pieces, Rest, Stem),
    ( Rest = [m(Suffix, 'XSN', _, _, _)], memberchk(Suffix, [들, 씨, 님]) ; Rest = [] ),
    Pieces = [m(First, FirstTag, _, _, _), _|_],
    \+ ( member(m(_, Tag, _, _, _), Pieces), memberchk(Tag, ['SN', 'SL', 'SQ', 'SD', 'SW']) ),
    \+ ( member(m(Own, _, _, _, _), Pieces), senses(Own, [Sense|_]), sense_origin(Sense, _, Layer), users_own(Layer) ),
    findall(Piece, member(m(Piece, _, _, _, _), Pieces), Forms),
    atomic_list_concat(Forms, Form),
    (   FirstTag == 'NF'
    ->  \+ ( last(Pieces, m(Last, _, _, _, _)), \+ atom_length(Last, 1), \+ atom_length(First, 1) )
    ;   atom_length(First, 1), atom_length(Form, 3), FirstTag \== 'XPN', personal_name(Form)
    ->  true
    ;   Pieces = [_, m(Last, 'XSN', _, _, _)],
        senses(Last, Senses),
        \+ ( member(sense(suffix, _, _, Flags, _), Senses), \+ memberchk(name, Flags) ),
        \+ ( senses(First, Bases), memberchk(sense(name, _, _, _, _), Bases) )
    ),
    !,
    morphemes_span(Pieces, Start-End),
    (   maplist(written_hanja, Pieces, Slices)
    ->  atomic_list_concat(Slices, Hanja), Note = hanja(Hanja)
    ;   Note = (-)
    ).
whole_name(Stem, Stem).

written_hanja(m(_, _, hanja(Hanja), _, _), Hanja).

%   The parts read so far, last first.

add_part(System, Morpheme, Parts0, Parts) :-
    word_node(noun, Morpheme, System, Node),
    arg(2, Morpheme, Tag),
    once(joined(Tag, Node, Parts0, Parts)).

joined('XPN', Prefix, Parts, [prefix(Prefix)|Parts]).
joined(Tag, Node, [Number|Parts], [Counted|Parts]) :-
    fits(Number, (has(value(_)), not(dep(number)))),
    counter(Tag, Node, Plain),
    ( feature(Number, ordinal) -> rules([label], Plain, Counter) ; Counter = Plain ),
    give(number, Number, Counter, Counted).
joined('XSN', Suffix, [Base|Parts], [Node|Parts]) :-
    Base = node(_, _, _, _),
    affixed(Suffix, Base, Node).
joined('XSN', Suffix, Parts, [Node|Parts]) :-
    filled_with([], Suffix, Node).
joined(_, Base, [prefix(Prefix)|Parts], [Node|Parts]) :-
    affixed(Prefix, Base, Node).
joined(_, Node, Parts, [Node|Parts]).

% 제1장 is a chapter, and 1장 a sheet.
label --> self(node(_, lex(_, _, Senses), _, _)), { member(Sense, Senses), sense_flag(Sense, label) }, mean([Sense]).

counter(_, Node, Counter) :-
    Node = node(_, lex(Key, _, _), _, _),
    senses(Key, All),
    include(has_pos([counter]), All, Senses),
    Senses \== [],
    !,
    mean(Senses, Node, Counter).
counter(Tag, Node, Counter) :-
    memberchk(Tag, ['SW', 'SL']),
    Node = node(_, lex(Written, _, _), _, _),
    ( table_rows(en_symbol/2, Written, [[Plain]|_]) -> true ; Plain = Written ),
    made_sense(Written, counter, [Plain], unit, [invariant, symbol], Sense),
    mean([Sense], Node, Counter).

affixed(Affix) --> { fits(Affix, flag(plural)), fits(Affix, english([$])) }, !, set(plural), absorb(Affix).
affixed(Affix) --> { fits(Affix, flag(ordinal)) }, !, on_number(set(ordinal)), absorb(Affix).
affixed(Affix) --> { fits(Affix, english([$])), \+ fits(Affix, flag(attributive)) }, !, absorb(Affix).
affixed(Affix) -->
    { fits(Affix, (flag(approximate) ; flag(transparent))) },
    it((has(value(_)) ; dep(number))),
    !,
    { filled_with([], Affix, Degree) },
    ( { fits(Affix, flag(transparent)) } -> give(trailer, Degree) ; give(degree, Degree) ).
affixed(Affix) -->
    ( it(dep(number)) ; it(has(value(_))) ; it(cat(quoted)) ),
    !,
    self(Base),
    { filled_with([], Affix, Head) },
    become(Head),
    give(modifier, Base).
affixed(node(_, lex(Affix, AffixSpans, Templates), Notes, _),
        node(Category, lex(Base, BaseSpans, Bases), Features, Dependents),
        node(Category, lex(Key, Spans, Senses), Kept, Dependents)) :-
    ( AffixSpans @< BaseSpans -> atom_concat(Affix, Base, Key) ; atom_concat(Base, Affix, Key) ),
    append(BaseSpans, AffixSpans, Spans),
    exclude(subsumes_term(hanja(_)), Features, Kept),
    (   memberchk(hanja(Hanja), Notes),
        include(listed_with(Hanja), Templates, Meant),
        Meant \== []
    ->  true
    ;   Meant = Templates
    ),
    (   findall(Sense,
                ( member(Template, Meant), member(Of, Bases), suits(Template, Of), derived(Key, Template, Of, Sense) ),
                Senses),
        Senses \== []
    ->  true
    ;   Meant = [Template|_], Bases = [Of|_], derived(Key, Template, Of, Sense),
        Senses = [Sense]
    ).

listed_with(Hanja, sense(_, _, _, _, origin(_, _, Hanja, _))).

on_number(Rule) --> recast(number-Number0, number-Number), !, { call(Rule, Number0, Number) }.
on_number(Rule) --> call(Rule).

suits(Template, Base) :-
    (   sense_flag(Template, surname) -> sense_origin(Base, Lemma, _), atom_length(Lemma, 1)
    ;   sense_flag(Template, name) -> sense_pos(Base, name)
    ;   sense_flag(Template, subj(Classes)) -> sense_class(Base, Class), is_any(Class, Classes)
    ;   true
    ).

derived(Key, sense(Kind, Template, AffixClass, AffixFlags, _),
        sense(BasePos, Words0, BaseClass, BaseFlags, origin(_, Layer, _, Cues)),
        sense(Pos, English, Class, Flags, origin(Key, Layer, '', Cues))) :-
    (   memberchk(adj(Adjective), BaseFlags), Kind == suffix, \+ memberchk(name, AffixFlags),
        Template = [$|_]
    ->  atomic_list_concat(Words, ' ', Adjective)
    ;   Words = Words0
    ),
    filled(Template, Words, English),
    (   Kind == prefix
    ->  Pos = BasePos, Class = BaseClass, exclude(word_form, BaseFlags, Flags)
    ;   ( memberchk(attributive, AffixFlags) -> Pos = attr ; memberchk(name, AffixFlags) -> Pos = name ; Pos = noun ),
        Class = AffixClass,
        maplist(filled_flag(Words), AffixFlags, Own),
        include(usage, BaseFlags, Inherited),
        append(Own, Inherited, Flags)
    ).

word_form(adj(_)).
word_form(pl(_)).

usage(rare).
usage(dom(_)).

filled_flag(Words, pl(Template), pl(Plural)) :-
    !,
    filled([Template], Words, Filled), atomic_list_concat(Filled, ' ', Plural).
filled_flag(_, Flag, Flag).

filled(Template, Words, English) :-
    atomic_list_concat(Template, ' ', Pattern),
    atomic_list_concat(Words, ' ', Base),
    (   ( atomic_list_concat([Before, After], $$, Pattern) ; atomic_list_concat([Before, After], $, Pattern) )
    ->  atomic_list_concat([Before, Base, After], Text)
    ;   atomic_list_concat([Base, Pattern], ' ', Text)
    ),
    atomic_list_concat(Parts, ' ', Text),
    exclude(==(''), Parts, English).

% An affix with no base says its own part of the template.
filled_with(Words, Node0, Node) :-
    sense(Node0, sense(_, Template, Class, Flags, Origin)),
    filled(Template, Words, English0),
    ( append(English, [of], English0) -> true ; English = English0 ),
    ( memberchk(attributive, Flags) -> Pos = attr ; Pos = noun ),
    exclude(subsumes_term(pl(_)), Flags, Kept),
    mean([sense(Pos, English, Class, Kept, Origin)], Node0, Node).

predicate_node([m(Form, Tag, Conjugation, Start, End)], _,
               node(clause, lex(Form, [Start-End], Senses), Features, [])) :-
    !,
    (   memberchk(Tag-Features, ['VCP'-[copula], 'VCN'-[copula, denied]])
    ->  concept_sense(copula, Sense), Senses = [Sense]
    ;   Features = [tag(Tag), conjugation(Conjugation)],
        (   predicate_senses(Form, All), All \== []
        ->  ( exclude(other_conjugation(Conjugation), All, Senses), Senses \== [] -> true ; Senses = All )
        ;   concept_sense(light_verb, Sense), Senses = [Sense]
        )
    ).
predicate_node(Stem, System, node(clause, lex(Key, [Start-End], [Sense]), [], [slot(noun)-Result])) :-
    append(Nouns, [m(화, 'XSN', _, Start, _), m(Suffix, 'XSV', _, _, End)], Stem), Nouns \== [],
    stem_node(noun, Nouns, System, Noun),
    fits(Noun, key(Root)), atomic_list_concat([Root, 화, Suffix], Key),
    predicate_senses(Key, []),
    !,
    ( Suffix == 되 -> concept_sense(turn, Sense) ; concept_sense(turn_into, Sense) ),
    set(predicated, Noun, Result).
predicate_node(Stem, System, Node) :-
    append(Nouns, [m(Suffix, Tag, _, _, End)], Stem),
    stem_node(noun, Nouns, System, Noun),
    (   Noun = node(noun, lex(Root, Spans, _), _, Modifiers),
        atom_concat(Root, Suffix, Key),
        predicate_senses(Key, Senses), Senses \== []
    ->  Node = node(clause, lex(Key, Spans, Senses), [], Objects),
        findall(argument-Object, ( member(_-Modifier, Modifiers), set(case(none), Modifier, Object) ), Objects)
    ;   light_verb(Tag, Suffix, Concept),
        concept_sense(Concept, Sense),
        Before is End - 1,
        Node = node(clause, lex(Suffix, [Before-End], [Sense]), [], [slot(noun)-Bare]),
        ( Concept == light_adjective -> set(attributive, Noun, Bare) ; Bare = Noun )
    ).

other_conjugation(Conjugation, Sense) :-
    sense_flag(Sense, conj(Own)), Own \== Conjugation, memberchk(Own, [ㄷ, ㅂ, ㅅ, reg]).

light_verb('XSA', _, light_adjective) :- !.
light_verb(_, Suffix, Concept) :- ( memberchk(Suffix, [하, 시키]) -> Concept = carry_out ; Concept = undergo ).

%!  homophone(+Tail)// is semidet.
%
%   들었다 is 들다 or 듣다, and only word choice can tell which.

homophone([m(Ending, _, _, _, _)|_]) -->
    it((cat(clause), key(Key))),
    { sub_atom(Ending, 0, 1, _, First), memberchk(First, [어, 었]),
      text_jamo(Key, Syllables), append(Front, [s(Onset, Vowel, Coda)], Syllables),
      memberchk(Coda-Other, [ㄹ-ㄷ, ㄷ-ㄹ]),
      append(Front, [s(Onset, Vowel, Other)], Changed), text_jamo(Twin, Changed),
      ( Coda == ㄷ -> Irregular = Key, Regular = Twin ; Irregular = Twin, Regular = Key ),
      predicate_senses(Irregular, All), include(has_flag(conj(ㄷ)), All, Irregulars), Irregulars \== [],
      predicate_senses(Regular, Regulars), Regulars \== [],
      ( Coda == ㄷ -> append(Irregulars, Regulars, Senses) ; append(Regulars, Irregulars, Senses) )
    },
    it(has(conjugation(Conjugation))), { Coda == ㄹ ; Conjugation == ㄷ },
    mean(Senses), set(homophone(Twin)).
