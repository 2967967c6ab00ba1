### Euclid's greatest common divisor. It plays nothing, so it writes no files.
    Try: echo 84 36 | bazilio euclid.bzl ###

Main |:
    <w> "Two whole numbers, please:"
    <?> a
    <?> b
    Euclid a b
:|

### The divisors of a and b are those of b and the remainder. ###
Euclid a b |:
    while b /= 0 |:
        remainder <- a % b
        a <- b
        b <- remainder
    :|
    <w> "Their greatest common divisor is" a
:|
