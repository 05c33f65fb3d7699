:- module(wording,
          [ wording/3,                  % +Kind, +Meaning, -Words
            concept_sense/2,            % +Concept, -Sense
            concept_node/3,             % +Category, +Concept, -Node
            word_tokens/3,              % +Words, +Origin, -Tokens
            word_tokens/4,              % +Words, +Origin, -Tokens, ?Rest
            frame_items/2               % +Text, -Frame
          ]).
:- encoding(utf8).
:- use_module(dprolog).
:- use_module(lexicon).

/** <module> The English words that rules supply

They are in dictionaries/en/wording.tsv and concept.tsv, so that no rule holds an open-class word.
*/

%!  wording(+Kind, +Meaning, -Words) is semidet.

wording(Kind, Meaning, Words) :-
    memo(wording, Meaning-Rows,
         findall(Own-List, ( ext(en_wording(Meaning, Own, Text)), frame_items(Text, List) ), Rows)),
    memberchk(Kind-Words, Rows).

%!  concept_sense(+Concept, -Sense) is det.
%!  concept_node(+Category, +Concept, -Node) is det.

concept_sense(Concept, Sense) :-
    memo(concept, Concept-Stored, stored_concept(Concept, Stored)),
    Sense = Stored.

stored_concept(Concept, Sense) :-
    ext(en_concept(Concept, Pos, Text, Class, Grammar)),
    frame_items(Text, English),
    frame_items(Grammar, Flags),
    made_sense(Concept, Pos, English, Class, Flags, Sense).

concept_node(Category, Concept, node(Category, lex(Concept, [], [Sense]), [], [])) :-
    concept_sense(Concept, Sense).

%!  word_tokens(+Words, +Origin, -Tokens) is det.
%!  word_tokens(+Words, +Origin, -Tokens, ?Rest) is det.
%
%   A token Word-Origin for each of Words.

word_tokens(Words, Origin, Tokens) :- word_tokens(Words, Origin, Tokens, []).

word_tokens([], _, Rest, Rest).
word_tokens([Word|Words], Origin, [Word-Origin|Tokens], Rest) :- word_tokens(Words, Origin, Tokens, Rest).

%!  frame_items(+Text, -Frame) is det.
%
%   The words of Text, with slot(Name, []) for $Name. A lone hyphen stands for no words.

frame_items(-, []) :- !.
frame_items(Text, Frame) :-
    atomic_list_concat(Words, ' ', Text),
    maplist(frame_item, Words, Frame).

frame_item(Word, slot(Name, [])) :- atom_concat($, Name, Word), !.
frame_item(Word, Word).
