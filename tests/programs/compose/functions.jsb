Main |:
    <!> (Fact 5) (First {0 0 7 8}) (Zero)  ~~~ prints: 120 7 0 ~~~
    Fact 3  ~~~ warning: is lost ~~~
    Early  ~~~ prints: before ~~~
    f <- &Fact
    <!> (Map f {1..4}) (Filter &Odd {1..5}) (Apply f 3) (Map &Reverse {{1 2}})  ~~~ prints: [1, 2, 6, 24] [1, 3, 5] 6 [[2, 1]] ~~~
    Apply &Early  ~~~ prints: before ~~~
:|
Fact n |: if n = 0 |: <^> 1 :| <^> n * (Fact n - 1) :|
First l |: for x in l |: while x |: <^> x :| :| :|
Zero |: <^> 0 :|
Odd x |: <^> x % 2 :|
Early |: <!> "before" <^> <!> "after" :|
