:- module(figures,
          [ number_words//1,            % +Number
            date_words//1               % +Date
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(generation).
:- use_module(inflection).

/** <module> Numbers and dates in English

Digits stay digits. A small number that the source spells out is spelt out.
*/

%!  number_words(+Number)// is det.

number_words(Node) --> { feature(Node, value(Value)), written(Value, Node, Words) }, head_words(Words, Node).

written(range(From, To), Node, [Text]) :-
    !,
    unset(spelt, Node, Plain),
    written(From, Plain, Left), written(To, Plain, Right),
    atomic_list_concat(Left, ' ', First), atomic_list_concat(Right, ' ', Second),
    atomic_list_concat([First, '–', Second], Text).
written(both(First, Second), Node, Words) :-
    !,
    written(First, Node, Left), written(Second, Node, Right),
    append(Left, [and|Right], Words).
written(day(Month, Day), _, [Name, Day]) :- !, month_name(Month, Name).
written(fraction(Numerator, Denominator), _, [Text]) :-
    !,
    maplist(figure, [Numerator, Denominator], [Above, Below]),
    atomic_list_concat([Above, /, Below], Text).
written(Value, Node, [Word]) :-
    feature(Node, ordinal), integer_value(Value, Integer),
    !,
    (   ( number(Value) ; feature(Node, spelt) ), Integer < 100
    ->  ordinal(Integer, Word)
    ;   ordinal_digits(Integer, Word)
    ).
written(Value, Node, [Word]) :-
    ( number(Value) ; feature(Node, spelt) ),
    integer_value(Value, Integer), Integer < 100,
    !,
    cardinal(Integer, Word).
written(Value, _, [Digits, Name]) :-
    integer(Value),
    member(Power-Scale, [12-trillions, 9-billions, 6-millions]),
    Value >= 10 ** Power, Value mod 10 ** (Power - 2) =:= 0,
    !,
    wording(scale, Scale, [Name]),
    ( Value mod 10 ** Power =:= 0 -> Number is Value // 10 ** Power ; Number is Value / float(10 ** Power) ),
    atom_number(Digits, Number).
written(Value, _, [Digits]) :- figure(Value, Digits).

figure(digits(Digits), Digits) :- !.
figure(Value, Digits) :-
    ( integer(Value) -> format(atom(Digits), '~D', [Value]) ; format(atom(Digits), '~w', [Value]) ).

integer_value(digits(Digits), Integer) :-
    !,
    atom_codes(Digits, Codes), forall(member(Code, Codes), code_type(Code, digit)), number_codes(Integer, Codes).
integer_value(Integer, Integer) :- integer(Integer).

%!  date_words(+Date)// is det.

date_words(Date) -->
    (   { sees(hour, Hour, Date, _) }
    ->  plain(Hour),
        (   { sees(minute, Minute, Date, _) }
        ->  [(:)-joint], minutes(Minute)
        ;   { fits(Date, dep(era)) }
        ->  []
        ;   { wording(clock, hour, Words) }, head_words(Words, Hour)
        )
    ;   []
    ),
    (   { sees(month, Month, Date, _) }
    ->  month(Month),
        ( { sees(day, Day, Date, _) } -> plain(Day), ( { fits(Date, dep(year)) } -> [','-punctuation] ; [] ) ; [] )
    ;   { sees(day, Day0, Date, _) }
    ->  { set(ordinal, Day0, Day) }, [the-article], number_words(Day)
    ;   []
    ),
    ( { sees(year, Year, Date, _) } -> plain(Year), in_role(aside, Year) ; [] ),
    era(Date).

era(Date) -->
    (   { sees(era, Era, Date, _),
          ( fits(Era, (has(half), key(Half))) -> wording(clock, Half, Words) ; fits(Era, english(Words)) ) }
    ->  head_words(Words, Era)
    ;   []
    ).

plain(Number) -->
    { feature(Number, value(Value)) }, ( { number(Value) } -> head_words([Value], Number) ; number_words(Number) ).

minutes(Minute) -->
    (   { feature(Minute, value(Value)), integer_value(Value, Integer) }
    ->  { format(atom(Digits), '~|~`0t~d~2+', [Integer]) }, head_words([Digits], Minute)
    ;   plain(Minute)
    ).

month(Month) -->
    { feature(Month, value(Value)) },
    (   { Value = range(From, To), maplist(month_of, [From, To], [First, Last]) }
    ->  { atomic_list_concat([First, '–', Last], Name) }, head_words([Name], Month)
    ;   { Value = both(From, To), maplist(month_of, [From, To], [First, Last]) }
    ->  head_words([First, and, Last], Month)
    ;   { month_of(Value, Name) } -> head_words([Name], Month)
    ;   plain(Month)
    ).

month_of(Value, Name) :- integer_value(Value, Number), month_name(Number, Name).
