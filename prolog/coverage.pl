:- module(coverage,
          [ restore_dropped/4,          % +Words, +Options, +Tokens0, -Tokens
            unknown_words/2,            % +Tokens, -Unknown
            glosses/3                   % +Morphemes, +Options, -Tokens
          ]).
:- encoding(utf8).
:- use_module(english/generation).
:- use_module(korean/deep).
:- use_module(tree).

/** <module> Nothing is dropped: what the rules left out is glossed word by word */

%!  restore_dropped(+Words, +Options, +Tokens0, -Tokens) is det.
%
%   Content words that no token translates follow the sentence, in square brackets.

restore_dropped(Words, Options, Tokens0, Tokens) :-
    findall(Span, ( member(_-from(Spans, _, _, _), Tokens0), member(Span, Spans) ), Said),
    findall(End-Start, content_morpheme(Words, m(_, _, _, Start, End)), Content),
    sort(Said, ByStart),
    sort(Content, ByEnd),
    unsaid(ByEnd, ByStart, 0, Unsaid),
    (   Unsaid == []
    ->  Tokens = Tokens0
    ;   findall(Morpheme,
                ( content_morpheme(Words, Morpheme), Morpheme = m(_, _, _, Start, End), memberchk(End-Start, Unsaid) ),
                Dropped),
        glosses(Dropped, Options, Glosses),
        append([Tokens0, ['['-open|Glosses], [']'-close]], Tokens)
    ).

% One sweep from the left. Reach is how far the spans that were passed extend.
unsaid([], _, _, []).
unsaid([End-Start|Content], Said, Reach, Unsaid) :-
    (   Said = [From-To|Later], From < End
    ->  Further is max(Reach, To),
        unsaid([End-Start|Content], Later, Further, Unsaid)
    ;   ( Start < Reach -> Unsaid = More ; Unsaid = [End-Start|More] ),
        unsaid(Content, Said, Reach, More)
    ).

content_morpheme(Words, Morpheme) :-
    member(word(_, _, Stem, _, Marks), Words),
    ( member(Own, Stem) ; member(Own, Marks) ; member(before(Own), Marks) ),
    (   Own = m(_, _, inside(Inner, _), _, _)
    ->  content_morpheme(Inner, Morpheme)
    ;   Own = m(_, Tag, _, _, _), content_tag(Tag, _), Morpheme = Own
    ).

content_tag('NNG', noun). content_tag('NNP', noun). content_tag('NNB', noun). content_tag('NF', noun).
content_tag('NP', noun). content_tag('NR', noun). content_tag('SN', noun). content_tag('SL', noun).
content_tag('VV', predicate). content_tag('VA', predicate). content_tag('MM', determiner).
content_tag('MAG', adverb). content_tag('MAJ', adverb). content_tag('IC', adverb).

%!  glosses(+Morphemes, +Options, -Tokens) is det.

glosses(Morphemes, Options, Tokens) :- phrase(foldl(gloss(Options), Morphemes), Tokens), !.

gloss(Options, m(Open, _, inside(Inner, Close), _, _)) -->
    !,
    [Open-open], ( { Inner = [m(_, _, _, _, _)|_] } -> foldl(gloss(Options), Inner) ; [] ), [Close-close].
gloss(Options, Morpheme) -->
    { Morpheme = m(_, Tag, _, _, _), content_tag(Tag, Kind) },
    !,
    { word_node(word(Kind, _, [Morpheme], _, _), Options, Node), fits(Node, english(Frame)),
      include(atom, Frame, Words) },
    head_words(Words, Node).
gloss(_, m(Form, Tag, _, _, _)) --> { memberchk(Tag, ['SF', 'SP', 'SO', 'SW']) }, !, [Form-punctuation].
gloss(_, m(Form, Tag, _, Start, End)) -->
    { ( Tag == 'VCN' ; Tag == 'VX', memberchk(Form, [않, 아니하, 못하, 말]) ) },
    !,
    [not-from([Start-End], Form, ending, shipped)].
gloss(_, _) --> [].

%!  unknown_words(+Tokens, -Unknown) is det.

unknown_words(Tokens, Unknown) :-
    findall((First-Lemma-Pos)-Word, ( member(Word-from(Spans, Lemma, Pos, guess), Tokens), min_member(First, Spans) ),
            Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(unknown(Lemma, Pos, Guess), ( member((_-Lemma-Pos)-Words, Groups), atomic_list_concat(Words, ' ', Guess) ),
            Unknown).
