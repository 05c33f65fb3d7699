:- module(noun_phrase,
          [ noun_phrase//2              % +Role, +Node
          ]).
:- encoding(utf8).
:- use_module('../discourse/referents').
:- use_module('../tree').
:- use_module('../wording').
:- use_module(figures).
:- use_module(generation).
:- use_module(inflection).
:- use_module(letter_case).

/** <module> The order of an English noun phrase */

%!  noun_phrase(+Role, +Node)// is det.

noun_phrase(Role, Node) -->
    { Node = node(pronoun, _, _, _), referent(Node, ref(Person, _)) },
    !,
    pronoun(Role, Person, omitted_subject).
noun_phrase(Role, Node) -->
    unplaced([conjunct, modifier, genitive, adnominal, argument, example, apposition], Node),
    in_role(opener, Node),
    in_role(adverb, Node),
    in_role(degree, Node),
    quantity(Node),
    determiner(Node),
    premodifiers(Node),
    head(Role, Node),
    ( { Node = node(noun, _, _, _), \+ fits(Node, dep(complement)) } -> in_role(aside, Node) ; [] ),
    ( { Node \= node(list, _, _, _), feature(Node, others(Tokens)) } -> [and-coordination], tokens(Tokens) ; [] ),
    in_role(trailer, Node),
    reversed(complement, Node),
    ( { Node = node(noun, _, _, _), fits(Node, dep(complement)) } -> in_role(aside, Node) ; [] ),
    reversed(closer, Node),
    descriptions(Node),
    reversed(relative, Node),
    in_role(sequel, Node),
    possessive(Role, Node).

reversed(Role, node(_, _, _, Dependents)) --> last_first(Dependents, Role).

last_first([], _) --> [].
last_first([Own-Node|Dependents], Role) -->
    last_first(Dependents, Role),
    ( { Own == Role } -> constituent(Role, Node) ; [] ).

descriptions(node(_, _, _, Dependents)) --> foldl(description, Dependents).

description(description-Node) --> !, [','-punctuation], constituent(description, Node), [','-punctuation].
description(_) --> [].

quantity(Node) --> ( { fits(Node, dep(quantity)) } -> in_role(quantity, Node), [of-partitive] ; [] ).

determiner(Node) -->
    ( { feature(Node, negated) } -> [no-negation] ; [] ),
    in_role(possessor, Node),
    { Node = node(_, _, _, Dependents) }, foldl(determiner_word(Node), Dependents),
    (   { Node = node(noun, _, _, _), feature(Node, article(Article)), Article \== none }
    ->  ( { Article == a, fits(Node, (has(number(plural)) ; dep(number))) } -> [] ; [Article-article] )
    ;   []
    ).

determiner_word(Noun, determiner-Word) -->
    !,
    (   { fits(Word, english([Singular])), plural_phrase(Noun), memberchk(Singular-Plural, [this-these, that-those]) }
    ->  head_words([Plural], Word)
    ;   { fits(Word, english([any])), feature(Noun, negated) }
    ->  head_words([''], Word)
    ;   constituent(determiner, Word),
        ( { fits(Word, flag(such)), fits(Noun, (has(number(singular)), not(flag(mass)))) } -> [a-article] ; [] )
    ).
determiner_word(_, _) --> [].

premodifiers(Node) -->
    ( { label(Node) } -> [] ; count(Node) ),
    { Node = node(_, _, _, Dependents) }, foldl(attribute, Dependents),
    in_role(title, Node).

attribute(Role-Node) --> ( { memberchk(Role, [adjective, compound]) } -> constituent(Role, Node) ; [] ).

% 제8조 is Article 8, and 8조 eight articles.
label(Node) :- fits(Node, (flag(label), (dep(number, has(ordinal)) ; not(class(document))))).

count(Node) -->
    (   { sees(number, Number0, Node, _) }
    ->  { (   fits(Node, flag(ordinal))
          ->  set(ordinal, Number0, Number)
          ;   label(Node)
          ->  unset(ordinal, Number0, Number)
          ;   Number = Number0
          ) },
        constituent(number, Number),
        (   { fits(Node, (has(measure), not(flag(symbol)), not(flag(ordinal)))) }
        ->  [(-)-joint]
        ;   { fits(Node, english(['%'])) }
        ->  [''-joint]
        ;   []
        )
    ;   []
    ).

head(_, Node) --> { Node = node(date, _, _, _) }, !, date_words(Node).
head(_, Node) --> { Node = node(noun, _, _, _), feature(Node, value(_)) }, !, number_words(Node).
head(Role, Node) -->
    { Node = node(quoted, _, Features, _), memberchk(marks(Open, Close), Features) },
    !,
    { ( wording(mark, Open, Marks) -> true ; Marks = [Open, Close] ),
      ( Role == aside -> Inner = root ; Inner = Role ) },
    ( { Marks = [Left, _] } -> [Left-open] ; [] ),
    ( { feature(Node, speech) } -> [''-capital] ; [] ),
    ( { sees(content, Content, Node, _) } -> constituent(Inner, Content) ; [] ),
    ( { Marks = [_, Right] } -> [Right-close] ; [] ).
head(Role, Node) -->
    { Node = node(list, _, Features, _), memberchk(conjunction(Conjunction), Features) },
    !,
    { sees_all(item, Items0, Node, _),
      (   memberchk(others(Tokens), Features)
      ->  append(Items0, [node(words, none, [lead(Tokens)], [])], Items)
      ;   Items = Items0
      ),
      ( Role == possessor -> Part = object ; Part = Role )
    },
    list(Conjunction, Part, Items).
head(Role, Node) -->
    { fits(Node, (pos(pron), english(Words))), lex_origin(Node, Origin) },
    !,
    (   { fits(Node, flag(reflexive)), referent(Node, ref(Person, _)) }
    ->  (   { memberchk(Role, [subject, possessor]) }
        ->  pronoun(Role, Person, Origin)
        ;   { wording(reflexive, Person, [Word]) }, [Word-Origin]
        )
    ;   { Words = [Word], downcase_atom(Word, Person), wording(possessive, Person, _) }
    ->  pronoun(Role, Person, Origin)
    ;   { fits(Node, (flag(some(Word)), not(has(asking)))) }
    ->  ( { fits(Node, (has(focus(_)), flag(any(Any)))) } -> [Any-Origin] ; [Word-Origin] )
    ;   head_words(Words, Node)
    ).
% 한 명 is "one" in "one of the officials".
head(_, Node) -->
    { fits(Node, (flag(classifier), dep(number), dep(complement, case([among])))) },
    !,
    head_words([''], Node).
head(_, Node) -->
    { fits(Node, english(Frame0)), inflected(Node, Frame0, Frame) },
    ( { fits(Node, (key(년대), dep(number))) } -> [''-joint], head_words([s], Node) ; foldl(head_item(Node), Frame) ),
    ( { label(Node) } -> count(Node) ; [] ),
    in_role(era, Node).

head_item(Node, slot(Name, _)) --> !, in_role(slot(Name), Node).
head_item(Node, Word) --> head_words([Word], Node).

pronoun(Role, Person, Origin) -->
    { (   Role == possessor
      ->  Kind = possessive
      ;   memberchk(Role, [subject, root])
      ->  Kind = nominative
      ;   Kind = accusative
      ),
      wording(Kind, Person, [Word]) },
    [Word-Origin].

possessive(possessor, Node) -->
    { \+ ( fits(Node, (cat(noun), pos(pron), english([Word]))),
           ( downcase_atom(Word, Person), wording(possessive, Person, _) ; fits(Node, flag(reflexive)) ) ) },
    !,
    ['\'s'-possessive].
possessive(_, _) --> [].

list(range-_, Role, [First, Last]) --> !, constituent(Role, First), ['–'-joint], constituent(Role, Last).
list(_-coordination, root, [First|Items]) --> !, constituent(root, First), foldl(after_comma, Items).
list(Meaning-Origin, Role, Items) -->
    { ( wording(conjunction, Meaning, Words) -> true ; Words = [and] ) },
    ( { wording(correlative, Meaning, Opening) } -> word_tokens(Opening, Origin) ; [] ),
    { ( Items = [_, _] -> Serial = false ; Serial = true ) },
    items(Items, Role, Serial, Words-Origin).

items([Left, Right], Role, Serial, Words-Origin) -->
    !,
    constituent(Role, Left), ( { Serial == true } -> [','-punctuation] ; [] ), word_tokens(Words, Origin),
    constituent(Role, Right).
items([Item|Items], Role, Serial, Conjunction) -->
    constituent(Role, Item), [','-punctuation], items(Items, Role, Serial, Conjunction).

after_comma(Item) --> [','-punctuation], constituent(root, Item).

inflected(Node, Words0, Words) :-
    (   fits(Node, (has(attributive), flag(adj(Text))))
    ->  atomic_list_concat(Words, ' ', Text)
    ;   fits(Node, has(adverbial)), append(Front, [Last], Words0), atom(Last), adverb_of(Last, Adverb)
    ->  ( fits(Node, flag(adv(Text))) -> atomic_list_concat(Words, ' ', Text) ; append(Front, [Adverb], Words) )
    ;   fits(Node, has(measure)), maplist(atom, Words0)
    ->  atomic_list_concat(Words0, -, Word), Words = [Word]
    ;   fits(Node, has(titled))
    ->  maplist(title_word, Words0, Words)
    ;   fits(Node, (has(number(plural)), not(flag(plural)), not(flag(invariant)), not(has(measure)), not(pos(attr)),
                    not(flag(label)), (not(pos(name)) ; has(plural) ; dep(number)),
                    (not(flag(loan)) ; english([_, _|_]))))
    ->  ( fits(Node, flag(pl(Text))) -> atomic_list_concat(Words, ' ', Text) ; plural_words(Words0, Words) )
    ;   Words = Words0
    ).

title_word(Word, Title) :-
    ( atom(Word), \+ memberchk(Word, [of, the, and, for, in]) -> capitalized(Word, Title) ; Title = Word ).

% The head of "minister of war" is the word before the preposition.
plural_words(Words0, Words) :-
    wording(preposition, all, Prepositions),
    (   append(Front, [Head, Next|Rest], Words0), atom(Head),
        ( memberchk(Next, Prepositions) ; Next = slot(_, _), Rest == [] )
    ->  Tail = [Next|Rest]
    ;   append(Front, [Head], Words0), Tail = []
    ),
    ( atom(Head) -> plural(Head, Plural) ; Plural = Head ),
    append(Front, [Plural|Tail], Words),
    !.
plural_words(Words, Words).
