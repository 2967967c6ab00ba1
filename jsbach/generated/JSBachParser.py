# Generated from JSBach.g4 by ANTLR 4.13.2
# encoding: utf-8
from antlr4 import *
from io import StringIO
import sys
if sys.version_info[1] > 5:
	from typing import TextIO
else:
	from typing.io import TextIO

def serializedATN():
    return [
        4,1,56,243,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,2,11,7,11,1,0,1,0,5,0,27,8,0,
        10,0,12,0,30,9,0,1,0,1,0,1,1,5,1,35,8,1,10,1,12,1,38,9,1,1,1,1,1,
        1,2,1,2,1,2,1,3,1,3,1,3,1,4,1,4,5,4,50,8,4,10,4,12,4,53,9,4,1,4,
        1,4,1,5,1,5,5,5,59,8,5,10,5,12,5,62,9,5,1,5,1,5,1,6,1,6,1,6,1,6,
        1,6,1,6,1,6,1,6,1,6,3,6,75,8,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,4,
        6,85,8,6,11,6,12,6,86,1,6,1,6,1,6,1,6,5,6,93,8,6,10,6,12,6,96,9,
        6,1,6,1,6,3,6,100,8,6,1,6,1,6,1,6,1,6,1,6,5,6,107,8,6,10,6,12,6,
        110,9,6,1,6,1,6,3,6,114,8,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,1,6,
        1,6,3,6,126,8,6,1,7,1,7,1,7,1,8,1,8,1,8,1,8,1,8,4,8,136,8,8,11,8,
        12,8,137,1,9,1,9,1,9,1,9,1,9,1,9,3,9,146,8,9,1,9,1,9,1,9,1,9,1,9,
        1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,
        1,9,1,9,1,9,1,9,3,9,173,8,9,5,9,175,8,9,10,9,12,9,178,9,9,1,10,1,
        10,1,10,1,10,1,10,1,10,1,10,1,10,5,10,188,8,10,10,10,12,10,191,9,
        10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,1,10,3,10,201,8,10,1,10,5,
        10,204,8,10,10,10,12,10,207,9,10,3,10,209,8,10,1,10,1,10,1,10,1,
        10,3,10,215,8,10,1,10,5,10,218,8,10,10,10,12,10,221,9,10,3,10,223,
        8,10,1,10,3,10,226,8,10,1,10,1,10,1,10,1,10,1,10,5,10,233,8,10,10,
        10,12,10,236,9,10,1,11,1,11,1,11,3,11,241,8,11,1,11,0,2,18,20,12,
        0,2,4,6,8,10,12,14,16,18,20,22,0,6,2,0,19,19,55,55,1,0,20,22,1,0,
        23,25,1,0,26,29,1,0,30,31,1,0,42,45,279,0,28,1,0,0,0,2,36,1,0,0,
        0,4,41,1,0,0,0,6,44,1,0,0,0,8,47,1,0,0,0,10,56,1,0,0,0,12,125,1,
        0,0,0,14,127,1,0,0,0,16,130,1,0,0,0,18,145,1,0,0,0,20,225,1,0,0,
        0,22,237,1,0,0,0,24,27,3,6,3,0,25,27,3,8,4,0,26,24,1,0,0,0,26,25,
        1,0,0,0,27,30,1,0,0,0,28,26,1,0,0,0,28,29,1,0,0,0,29,31,1,0,0,0,
        30,28,1,0,0,0,31,32,5,0,0,1,32,1,1,0,0,0,33,35,3,12,6,0,34,33,1,
        0,0,0,35,38,1,0,0,0,36,34,1,0,0,0,36,37,1,0,0,0,37,39,1,0,0,0,38,
        36,1,0,0,0,39,40,5,0,0,1,40,3,1,0,0,0,41,42,3,18,9,0,42,43,5,0,0,
        1,43,5,1,0,0,0,44,45,5,56,0,0,45,46,5,45,0,0,46,7,1,0,0,0,47,51,
        5,46,0,0,48,50,5,47,0,0,49,48,1,0,0,0,50,53,1,0,0,0,51,49,1,0,0,
        0,51,52,1,0,0,0,52,54,1,0,0,0,53,51,1,0,0,0,54,55,3,10,5,0,55,9,
        1,0,0,0,56,60,5,1,0,0,57,59,3,12,6,0,58,57,1,0,0,0,59,62,1,0,0,0,
        60,58,1,0,0,0,60,61,1,0,0,0,61,63,1,0,0,0,62,60,1,0,0,0,63,64,5,
        2,0,0,64,11,1,0,0,0,65,66,5,47,0,0,66,67,5,8,0,0,67,126,3,18,9,0,
        68,69,3,16,8,0,69,70,5,8,0,0,70,71,3,18,9,0,71,126,1,0,0,0,72,75,
        5,47,0,0,73,75,3,16,8,0,74,72,1,0,0,0,74,73,1,0,0,0,75,76,1,0,0,
        0,76,77,5,9,0,0,77,126,3,18,9,0,78,79,5,53,0,0,79,126,3,16,8,0,80,
        81,5,10,0,0,81,126,5,47,0,0,82,84,5,11,0,0,83,85,3,18,9,0,84,83,
        1,0,0,0,85,86,1,0,0,0,86,84,1,0,0,0,86,87,1,0,0,0,87,126,1,0,0,0,
        88,89,5,12,0,0,89,126,3,18,9,0,90,94,5,46,0,0,91,93,3,18,9,0,92,
        91,1,0,0,0,93,96,1,0,0,0,94,92,1,0,0,0,94,95,1,0,0,0,95,126,1,0,
        0,0,96,94,1,0,0,0,97,99,5,13,0,0,98,100,3,18,9,0,99,98,1,0,0,0,99,
        100,1,0,0,0,100,126,1,0,0,0,101,102,5,3,0,0,102,108,3,14,7,0,103,
        104,5,4,0,0,104,105,5,3,0,0,105,107,3,14,7,0,106,103,1,0,0,0,107,
        110,1,0,0,0,108,106,1,0,0,0,108,109,1,0,0,0,109,113,1,0,0,0,110,
        108,1,0,0,0,111,112,5,4,0,0,112,114,3,10,5,0,113,111,1,0,0,0,113,
        114,1,0,0,0,114,126,1,0,0,0,115,116,5,5,0,0,116,117,3,18,9,0,117,
        118,3,10,5,0,118,126,1,0,0,0,119,120,5,6,0,0,120,121,5,47,0,0,121,
        122,5,7,0,0,122,123,3,18,9,0,123,124,3,10,5,0,124,126,1,0,0,0,125,
        65,1,0,0,0,125,68,1,0,0,0,125,74,1,0,0,0,125,78,1,0,0,0,125,80,1,
        0,0,0,125,82,1,0,0,0,125,88,1,0,0,0,125,90,1,0,0,0,125,97,1,0,0,
        0,125,101,1,0,0,0,125,115,1,0,0,0,125,119,1,0,0,0,126,13,1,0,0,0,
        127,128,3,18,9,0,128,129,3,10,5,0,129,15,1,0,0,0,130,135,5,47,0,
        0,131,132,5,54,0,0,132,133,3,18,9,0,133,134,5,41,0,0,134,136,1,0,
        0,0,135,131,1,0,0,0,136,137,1,0,0,0,137,135,1,0,0,0,137,138,1,0,
        0,0,138,17,1,0,0,0,139,140,6,9,-1,0,140,146,3,20,10,0,141,142,5,
        17,0,0,142,146,3,18,9,9,143,144,7,0,0,0,144,146,3,18,9,7,145,139,
        1,0,0,0,145,141,1,0,0,0,145,143,1,0,0,0,146,176,1,0,0,0,147,148,
        10,8,0,0,148,149,5,18,0,0,149,175,3,18,9,8,150,151,10,6,0,0,151,
        152,7,1,0,0,152,175,3,18,9,7,153,154,10,5,0,0,154,155,7,2,0,0,155,
        175,3,18,9,6,156,157,10,4,0,0,157,158,7,3,0,0,158,175,3,18,9,5,159,
        160,10,3,0,0,160,161,7,4,0,0,161,175,3,18,9,4,162,163,10,2,0,0,163,
        164,5,32,0,0,164,175,3,18,9,3,165,166,10,1,0,0,166,167,5,33,0,0,
        167,175,3,18,9,2,168,169,10,10,0,0,169,170,5,14,0,0,170,172,3,20,
        10,0,171,173,5,15,0,0,172,171,1,0,0,0,172,173,1,0,0,0,173,175,1,
        0,0,0,174,147,1,0,0,0,174,150,1,0,0,0,174,153,1,0,0,0,174,156,1,
        0,0,0,174,159,1,0,0,0,174,162,1,0,0,0,174,165,1,0,0,0,174,168,1,
        0,0,0,175,178,1,0,0,0,176,174,1,0,0,0,176,177,1,0,0,0,177,19,1,0,
        0,0,178,176,1,0,0,0,179,180,6,10,-1,0,180,226,7,5,0,0,181,226,5,
        47,0,0,182,183,5,34,0,0,183,226,5,46,0,0,184,185,5,36,0,0,185,189,
        5,46,0,0,186,188,3,18,9,0,187,186,1,0,0,0,188,191,1,0,0,0,189,187,
        1,0,0,0,189,190,1,0,0,0,190,192,1,0,0,0,191,189,1,0,0,0,192,226,
        5,37,0,0,193,194,5,36,0,0,194,195,3,18,9,0,195,196,5,37,0,0,196,
        226,1,0,0,0,197,208,5,38,0,0,198,205,3,22,11,0,199,201,5,35,0,0,
        200,199,1,0,0,0,200,201,1,0,0,0,201,202,1,0,0,0,202,204,3,22,11,
        0,203,200,1,0,0,0,204,207,1,0,0,0,205,203,1,0,0,0,205,206,1,0,0,
        0,206,209,1,0,0,0,207,205,1,0,0,0,208,198,1,0,0,0,208,209,1,0,0,
        0,209,210,1,0,0,0,210,226,5,39,0,0,211,222,5,40,0,0,212,219,3,22,
        11,0,213,215,5,35,0,0,214,213,1,0,0,0,214,215,1,0,0,0,215,216,1,
        0,0,0,216,218,3,22,11,0,217,214,1,0,0,0,218,221,1,0,0,0,219,217,
        1,0,0,0,219,220,1,0,0,0,220,223,1,0,0,0,221,219,1,0,0,0,222,212,
        1,0,0,0,222,223,1,0,0,0,223,224,1,0,0,0,224,226,5,41,0,0,225,179,
        1,0,0,0,225,181,1,0,0,0,225,182,1,0,0,0,225,184,1,0,0,0,225,193,
        1,0,0,0,225,197,1,0,0,0,225,211,1,0,0,0,226,234,1,0,0,0,227,228,
        10,8,0,0,228,229,5,54,0,0,229,230,3,18,9,0,230,231,5,41,0,0,231,
        233,1,0,0,0,232,227,1,0,0,0,233,236,1,0,0,0,234,232,1,0,0,0,234,
        235,1,0,0,0,235,21,1,0,0,0,236,234,1,0,0,0,237,240,3,18,9,0,238,
        239,5,16,0,0,239,241,3,18,9,0,240,238,1,0,0,0,240,241,1,0,0,0,241,
        23,1,0,0,0,27,26,28,36,51,60,74,86,94,99,108,113,125,137,145,172,
        174,176,189,200,205,208,214,219,222,225,234,240
    ]

class JSBachParser ( Parser ):

    grammarFileName = "JSBach.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "'if'", "'else'", 
                     "'while'", "'for'", "'in'", "'<-'", "'<<'", "'<?>'", 
                     "<INVALID>", "<INVALID>", "'<^>'", "'@'", "'.'", "'..'", 
                     "'#'", "'^'", "'!'", "'*'", "'/'", "'%'", "'+'", "'-'", 
                     "'++'", "'<'", "'>'", "'<='", "'>='", "<INVALID>", 
                     "<INVALID>", "'&&'", "'||'", "'&'", "','", "'('", "')'", 
                     "'{'", "'}'", "'['", "']'", "<INVALID>", "'_'" ]

    symbolicNames = [ "<INVALID>", "BEGIN", "END", "IF", "ELSE", "WHILE", 
                      "FOR", "IN", "ARROW", "APPEND", "READ", "WRITE", "PLAY", 
                      "RETURN", "AT", "DOT", "RANGE", "HASH", "CARET", "NOT", 
                      "STAR", "SLASH", "PERCENT", "PLUS", "MINUS", "JOIN", 
                      "LESS", "GREATER", "AT_MOST", "AT_LEAST", "EQUAL", 
                      "UNEQUAL", "AND", "OR", "AMPERSAND", "COMMA", "LPAREN", 
                      "RPAREN", "LBRACE", "RBRACE", "LBRACKET", "RBRACKET", 
                      "NOTE", "REST", "NUMBER", "TEXT", "PROCEDURE", "VARIABLE", 
                      "COMMENT", "SPACE", "OPEN_COMMENT", "OPEN_TEXT", "STRAY", 
                      "CUT", "INDEX", "NEGATE", "USE" ]

    RULE_program = 0
    RULE_looseStatements = 1
    RULE_looseExpression = 2
    RULE_use = 3
    RULE_procedure = 4
    RULE_block = 5
    RULE_statement = 6
    RULE_branch = 7
    RULE_element = 8
    RULE_expr = 9
    RULE_primary = 10
    RULE_item = 11

    ruleNames =  [ "program", "looseStatements", "looseExpression", "use", 
                   "procedure", "block", "statement", "branch", "element", 
                   "expr", "primary", "item" ]

    EOF = Token.EOF
    BEGIN=1
    END=2
    IF=3
    ELSE=4
    WHILE=5
    FOR=6
    IN=7
    ARROW=8
    APPEND=9
    READ=10
    WRITE=11
    PLAY=12
    RETURN=13
    AT=14
    DOT=15
    RANGE=16
    HASH=17
    CARET=18
    NOT=19
    STAR=20
    SLASH=21
    PERCENT=22
    PLUS=23
    MINUS=24
    JOIN=25
    LESS=26
    GREATER=27
    AT_MOST=28
    AT_LEAST=29
    EQUAL=30
    UNEQUAL=31
    AND=32
    OR=33
    AMPERSAND=34
    COMMA=35
    LPAREN=36
    RPAREN=37
    LBRACE=38
    RBRACE=39
    LBRACKET=40
    RBRACKET=41
    NOTE=42
    REST=43
    NUMBER=44
    TEXT=45
    PROCEDURE=46
    VARIABLE=47
    COMMENT=48
    SPACE=49
    OPEN_COMMENT=50
    OPEN_TEXT=51
    STRAY=52
    CUT=53
    INDEX=54
    NEGATE=55
    USE=56

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class ProgramContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._use = None # UseContext
            self.uses = list() # of UseContexts
            self._procedure = None # ProcedureContext
            self.procedures = list() # of ProcedureContexts

        def EOF(self):
            return self.getToken(JSBachParser.EOF, 0)

        def use(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.UseContext)
            else:
                return self.getTypedRuleContext(JSBachParser.UseContext,i)


        def procedure(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ProcedureContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ProcedureContext,i)


        def getRuleIndex(self):
            return JSBachParser.RULE_program

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitProgram" ):
                return visitor.visitProgram(self)
            else:
                return visitor.visitChildren(self)




    def program(self):

        localctx = JSBachParser.ProgramContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_program)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 28
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==46 or _la==56:
                self.state = 26
                self._errHandler.sync(self)
                token = self._input.LA(1)
                if token in [56]:
                    self.state = 24
                    localctx._use = self.use()
                    localctx.uses.append(localctx._use)
                    pass
                elif token in [46]:
                    self.state = 25
                    localctx._procedure = self.procedure()
                    localctx.procedures.append(localctx._procedure)
                    pass
                else:
                    raise NoViableAltException(self)

                self.state = 30
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 31
            self.match(JSBachParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LooseStatementsContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._statement = None # StatementContext
            self.statements = list() # of StatementContexts

        def EOF(self):
            return self.getToken(JSBachParser.EOF, 0)

        def statement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.StatementContext)
            else:
                return self.getTypedRuleContext(JSBachParser.StatementContext,i)


        def getRuleIndex(self):
            return JSBachParser.RULE_looseStatements

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitLooseStatements" ):
                return visitor.visitLooseStatements(self)
            else:
                return visitor.visitChildren(self)




    def looseStatements(self):

        localctx = JSBachParser.LooseStatementsContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_looseStatements)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 36
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 9218305487289448) != 0):
                self.state = 33
                localctx._statement = self.statement()
                localctx.statements.append(localctx._statement)
                self.state = 38
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 39
            self.match(JSBachParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LooseExpressionContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.value = None # ExprContext

        def EOF(self):
            return self.getToken(JSBachParser.EOF, 0)

        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def getRuleIndex(self):
            return JSBachParser.RULE_looseExpression

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitLooseExpression" ):
                return visitor.visitLooseExpression(self)
            else:
                return visitor.visitChildren(self)




    def looseExpression(self):

        localctx = JSBachParser.LooseExpressionContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_looseExpression)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 41
            localctx.value = self.expr(0)
            self.state = 42
            self.match(JSBachParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class UseContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.path = None # Token

        def USE(self):
            return self.getToken(JSBachParser.USE, 0)

        def TEXT(self):
            return self.getToken(JSBachParser.TEXT, 0)

        def getRuleIndex(self):
            return JSBachParser.RULE_use

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitUse" ):
                return visitor.visitUse(self)
            else:
                return visitor.visitChildren(self)




    def use(self):

        localctx = JSBachParser.UseContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_use)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 44
            self.match(JSBachParser.USE)
            self.state = 45
            localctx.path = self.match(JSBachParser.TEXT)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ProcedureContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.name = None # Token
            self._VARIABLE = None # Token
            self.parameters = list() # of Tokens
            self.body = None # BlockContext

        def PROCEDURE(self):
            return self.getToken(JSBachParser.PROCEDURE, 0)

        def block(self):
            return self.getTypedRuleContext(JSBachParser.BlockContext,0)


        def VARIABLE(self, i:int=None):
            if i is None:
                return self.getTokens(JSBachParser.VARIABLE)
            else:
                return self.getToken(JSBachParser.VARIABLE, i)

        def getRuleIndex(self):
            return JSBachParser.RULE_procedure

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitProcedure" ):
                return visitor.visitProcedure(self)
            else:
                return visitor.visitChildren(self)




    def procedure(self):

        localctx = JSBachParser.ProcedureContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_procedure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 47
            localctx.name = self.match(JSBachParser.PROCEDURE)
            self.state = 51
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==47:
                self.state = 48
                localctx._VARIABLE = self.match(JSBachParser.VARIABLE)
                localctx.parameters.append(localctx._VARIABLE)
                self.state = 53
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 54
            localctx.body = self.block()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BlockContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._statement = None # StatementContext
            self.statements = list() # of StatementContexts

        def BEGIN(self):
            return self.getToken(JSBachParser.BEGIN, 0)

        def END(self):
            return self.getToken(JSBachParser.END, 0)

        def statement(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.StatementContext)
            else:
                return self.getTypedRuleContext(JSBachParser.StatementContext,i)


        def getRuleIndex(self):
            return JSBachParser.RULE_block

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitBlock" ):
                return visitor.visitBlock(self)
            else:
                return visitor.visitChildren(self)




    def block(self):

        localctx = JSBachParser.BlockContext(self, self._ctx, self.state)
        self.enterRule(localctx, 10, self.RULE_block)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 56
            self.match(JSBachParser.BEGIN)
            self.state = 60
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 9218305487289448) != 0):
                self.state = 57
                localctx._statement = self.statement()
                localctx.statements.append(localctx._statement)
                self.state = 62
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 63
            self.match(JSBachParser.END)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class StatementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return JSBachParser.RULE_statement

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class ReadContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.variable = None # Token
            self.copyFrom(ctx)

        def READ(self):
            return self.getToken(JSBachParser.READ, 0)
        def VARIABLE(self):
            return self.getToken(JSBachParser.VARIABLE, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitRead" ):
                return visitor.visitRead(self)
            else:
                return visitor.visitChildren(self)


    class WriteContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self._expr = None # ExprContext
            self.values = list() # of ExprContexts
            self.copyFrom(ctx)

        def WRITE(self):
            return self.getToken(JSBachParser.WRITE, 0)
        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitWrite" ):
                return visitor.visitWrite(self)
            else:
                return visitor.visitChildren(self)


    class ReplaceContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.target = None # ElementContext
            self.value = None # ExprContext
            self.copyFrom(ctx)

        def ARROW(self):
            return self.getToken(JSBachParser.ARROW, 0)
        def element(self):
            return self.getTypedRuleContext(JSBachParser.ElementContext,0)

        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitReplace" ):
                return visitor.visitReplace(self)
            else:
                return visitor.visitChildren(self)


    class PlayContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.value = None # ExprContext
            self.copyFrom(ctx)

        def PLAY(self):
            return self.getToken(JSBachParser.PLAY, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitPlay" ):
                return visitor.visitPlay(self)
            else:
                return visitor.visitChildren(self)


    class CallContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.name = None # Token
            self._expr = None # ExprContext
            self.arguments = list() # of ExprContexts
            self.copyFrom(ctx)

        def PROCEDURE(self):
            return self.getToken(JSBachParser.PROCEDURE, 0)
        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitCall" ):
                return visitor.visitCall(self)
            else:
                return visitor.visitChildren(self)


    class AppendContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.variable = None # Token
            self.target = None # ElementContext
            self.op = None # Token
            self.value = None # ExprContext
            self.copyFrom(ctx)

        def APPEND(self):
            return self.getToken(JSBachParser.APPEND, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)

        def VARIABLE(self):
            return self.getToken(JSBachParser.VARIABLE, 0)
        def element(self):
            return self.getTypedRuleContext(JSBachParser.ElementContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitAppend" ):
                return visitor.visitAppend(self)
            else:
                return visitor.visitChildren(self)


    class CutContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.target = None # ElementContext
            self.copyFrom(ctx)

        def CUT(self):
            return self.getToken(JSBachParser.CUT, 0)
        def element(self):
            return self.getTypedRuleContext(JSBachParser.ElementContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitCut" ):
                return visitor.visitCut(self)
            else:
                return visitor.visitChildren(self)


    class ReturnContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.value = None # ExprContext
            self.copyFrom(ctx)

        def RETURN(self):
            return self.getToken(JSBachParser.RETURN, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitReturn" ):
                return visitor.visitReturn(self)
            else:
                return visitor.visitChildren(self)


    class ForContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.variable = None # Token
            self.values = None # ExprContext
            self.body = None # BlockContext
            self.copyFrom(ctx)

        def FOR(self):
            return self.getToken(JSBachParser.FOR, 0)
        def IN(self):
            return self.getToken(JSBachParser.IN, 0)
        def VARIABLE(self):
            return self.getToken(JSBachParser.VARIABLE, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)

        def block(self):
            return self.getTypedRuleContext(JSBachParser.BlockContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitFor" ):
                return visitor.visitFor(self)
            else:
                return visitor.visitChildren(self)


    class AssignContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.variable = None # Token
            self.value = None # ExprContext
            self.copyFrom(ctx)

        def ARROW(self):
            return self.getToken(JSBachParser.ARROW, 0)
        def VARIABLE(self):
            return self.getToken(JSBachParser.VARIABLE, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitAssign" ):
                return visitor.visitAssign(self)
            else:
                return visitor.visitChildren(self)


    class WhileContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self.condition = None # ExprContext
            self.body = None # BlockContext
            self.copyFrom(ctx)

        def WHILE(self):
            return self.getToken(JSBachParser.WHILE, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)

        def block(self):
            return self.getTypedRuleContext(JSBachParser.BlockContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitWhile" ):
                return visitor.visitWhile(self)
            else:
                return visitor.visitChildren(self)


    class IfContext(StatementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.StatementContext
            super().__init__(parser)
            self._branch = None # BranchContext
            self.branches = list() # of BranchContexts
            self.otherwise = None # BlockContext
            self.copyFrom(ctx)

        def IF(self, i:int=None):
            if i is None:
                return self.getTokens(JSBachParser.IF)
            else:
                return self.getToken(JSBachParser.IF, i)
        def branch(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.BranchContext)
            else:
                return self.getTypedRuleContext(JSBachParser.BranchContext,i)

        def ELSE(self, i:int=None):
            if i is None:
                return self.getTokens(JSBachParser.ELSE)
            else:
                return self.getToken(JSBachParser.ELSE, i)
        def block(self):
            return self.getTypedRuleContext(JSBachParser.BlockContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitIf" ):
                return visitor.visitIf(self)
            else:
                return visitor.visitChildren(self)



    def statement(self):

        localctx = JSBachParser.StatementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 12, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.state = 125
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,11,self._ctx)
            if la_ == 1:
                localctx = JSBachParser.AssignContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 65
                localctx.variable = self.match(JSBachParser.VARIABLE)
                self.state = 66
                self.match(JSBachParser.ARROW)
                self.state = 67
                localctx.value = self.expr(0)
                pass

            elif la_ == 2:
                localctx = JSBachParser.ReplaceContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 68
                localctx.target = self.element()
                self.state = 69
                self.match(JSBachParser.ARROW)
                self.state = 70
                localctx.value = self.expr(0)
                pass

            elif la_ == 3:
                localctx = JSBachParser.AppendContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 74
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,5,self._ctx)
                if la_ == 1:
                    self.state = 72
                    localctx.variable = self.match(JSBachParser.VARIABLE)
                    pass

                elif la_ == 2:
                    self.state = 73
                    localctx.target = self.element()
                    pass


                self.state = 76
                localctx.op = self.match(JSBachParser.APPEND)
                self.state = 77
                localctx.value = self.expr(0)
                pass

            elif la_ == 4:
                localctx = JSBachParser.CutContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 78
                self.match(JSBachParser.CUT)
                self.state = 79
                localctx.target = self.element()
                pass

            elif la_ == 5:
                localctx = JSBachParser.ReadContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 80
                self.match(JSBachParser.READ)
                self.state = 81
                localctx.variable = self.match(JSBachParser.VARIABLE)
                pass

            elif la_ == 6:
                localctx = JSBachParser.WriteContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 82
                self.match(JSBachParser.WRITE)
                self.state = 84 
                self._errHandler.sync(self)
                _alt = 1
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt == 1:
                        self.state = 83
                        localctx._expr = self.expr(0)
                        localctx.values.append(localctx._expr)

                    else:
                        raise NoViableAltException(self)
                    self.state = 86 
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,6,self._ctx)

                pass

            elif la_ == 7:
                localctx = JSBachParser.PlayContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 88
                self.match(JSBachParser.PLAY)
                self.state = 89
                localctx.value = self.expr(0)
                pass

            elif la_ == 8:
                localctx = JSBachParser.CallContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 90
                localctx.name = self.match(JSBachParser.PROCEDURE)
                self.state = 94
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,7,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 91
                        localctx._expr = self.expr(0)
                        localctx.arguments.append(localctx._expr) 
                    self.state = 96
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,7,self._ctx)

                pass

            elif la_ == 9:
                localctx = JSBachParser.ReturnContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 97
                self.match(JSBachParser.RETURN)
                self.state = 99
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,8,self._ctx)
                if la_ == 1:
                    self.state = 98
                    localctx.value = self.expr(0)


                pass

            elif la_ == 10:
                localctx = JSBachParser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 101
                self.match(JSBachParser.IF)
                self.state = 102
                localctx._branch = self.branch()
                localctx.branches.append(localctx._branch)
                self.state = 108
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,9,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 103
                        self.match(JSBachParser.ELSE)
                        self.state = 104
                        self.match(JSBachParser.IF)
                        self.state = 105
                        localctx._branch = self.branch()
                        localctx.branches.append(localctx._branch) 
                    self.state = 110
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,9,self._ctx)

                self.state = 113
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4:
                    self.state = 111
                    self.match(JSBachParser.ELSE)
                    self.state = 112
                    localctx.otherwise = self.block()


                pass

            elif la_ == 11:
                localctx = JSBachParser.WhileContext(self, localctx)
                self.enterOuterAlt(localctx, 11)
                self.state = 115
                self.match(JSBachParser.WHILE)
                self.state = 116
                localctx.condition = self.expr(0)
                self.state = 117
                localctx.body = self.block()
                pass

            elif la_ == 12:
                localctx = JSBachParser.ForContext(self, localctx)
                self.enterOuterAlt(localctx, 12)
                self.state = 119
                self.match(JSBachParser.FOR)
                self.state = 120
                localctx.variable = self.match(JSBachParser.VARIABLE)
                self.state = 121
                self.match(JSBachParser.IN)
                self.state = 122
                localctx.values = self.expr(0)
                self.state = 123
                localctx.body = self.block()
                pass


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class BranchContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.condition = None # ExprContext
            self.body = None # BlockContext

        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def block(self):
            return self.getTypedRuleContext(JSBachParser.BlockContext,0)


        def getRuleIndex(self):
            return JSBachParser.RULE_branch

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitBranch" ):
                return visitor.visitBranch(self)
            else:
                return visitor.visitChildren(self)




    def branch(self):

        localctx = JSBachParser.BranchContext(self, self._ctx, self.state)
        self.enterRule(localctx, 14, self.RULE_branch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 127
            localctx.condition = self.expr(0)
            self.state = 128
            localctx.body = self.block()
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ElementContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.variable = None # Token
            self._expr = None # ExprContext
            self.indexes = list() # of ExprContexts

        def VARIABLE(self):
            return self.getToken(JSBachParser.VARIABLE, 0)

        def INDEX(self, i:int=None):
            if i is None:
                return self.getTokens(JSBachParser.INDEX)
            else:
                return self.getToken(JSBachParser.INDEX, i)

        def RBRACKET(self, i:int=None):
            if i is None:
                return self.getTokens(JSBachParser.RBRACKET)
            else:
                return self.getToken(JSBachParser.RBRACKET, i)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)


        def getRuleIndex(self):
            return JSBachParser.RULE_element

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitElement" ):
                return visitor.visitElement(self)
            else:
                return visitor.visitChildren(self)




    def element(self):

        localctx = JSBachParser.ElementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 16, self.RULE_element)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 130
            localctx.variable = self.match(JSBachParser.VARIABLE)
            self.state = 135 
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while True:
                self.state = 131
                self.match(JSBachParser.INDEX)
                self.state = 132
                localctx._expr = self.expr(0)
                localctx.indexes.append(localctx._expr)
                self.state = 133
                self.match(JSBachParser.RBRACKET)
                self.state = 137 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if not (_la==54):
                    break

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class ExprContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return JSBachParser.RULE_expr

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class PlainContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.inner = None # PrimaryContext
            self.copyFrom(ctx)

        def primary(self):
            return self.getTypedRuleContext(JSBachParser.PrimaryContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitPlain" ):
                return visitor.visitPlain(self)
            else:
                return visitor.visitChildren(self)


    class OrContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)

        def OR(self):
            return self.getToken(JSBachParser.OR, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitOr" ):
                return visitor.visitOr(self)
            else:
                return visitor.visitChildren(self)


    class LengthContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.op = None # Token
            self.value = None # ExprContext
            self.copyFrom(ctx)

        def HASH(self):
            return self.getToken(JSBachParser.HASH, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitLength" ):
                return visitor.visitLength(self)
            else:
                return visitor.visitChildren(self)


    class ComparisonContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)

        def LESS(self):
            return self.getToken(JSBachParser.LESS, 0)
        def GREATER(self):
            return self.getToken(JSBachParser.GREATER, 0)
        def AT_MOST(self):
            return self.getToken(JSBachParser.AT_MOST, 0)
        def AT_LEAST(self):
            return self.getToken(JSBachParser.AT_LEAST, 0)
        def EQUAL(self):
            return self.getToken(JSBachParser.EQUAL, 0)
        def UNEQUAL(self):
            return self.getToken(JSBachParser.UNEQUAL, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitComparison" ):
                return visitor.visitComparison(self)
            else:
                return visitor.visitChildren(self)


    class AndContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)

        def AND(self):
            return self.getToken(JSBachParser.AND, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitAnd" ):
                return visitor.visitAnd(self)
            else:
                return visitor.visitChildren(self)


    class TimedContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.value = None # ExprContext
            self.op = None # Token
            self.length = None # PrimaryContext
            self.dot = None # Token
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)

        def AT(self):
            return self.getToken(JSBachParser.AT, 0)
        def primary(self):
            return self.getTypedRuleContext(JSBachParser.PrimaryContext,0)

        def DOT(self):
            return self.getToken(JSBachParser.DOT, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitTimed" ):
                return visitor.visitTimed(self)
            else:
                return visitor.visitChildren(self)


    class UnaryContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.op = None # Token
            self.value = None # ExprContext
            self.copyFrom(ctx)

        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)

        def NEGATE(self):
            return self.getToken(JSBachParser.NEGATE, 0)
        def NOT(self):
            return self.getToken(JSBachParser.NOT, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitUnary" ):
                return visitor.visitUnary(self)
            else:
                return visitor.visitChildren(self)


    class PowerContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)

        def CARET(self):
            return self.getToken(JSBachParser.CARET, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitPower" ):
                return visitor.visitPower(self)
            else:
                return visitor.visitChildren(self)


    class ArithmeticContext(ExprContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.ExprContext
            super().__init__(parser)
            self.left = None # ExprContext
            self.op = None # Token
            self.right = None # ExprContext
            self.copyFrom(ctx)

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)

        def STAR(self):
            return self.getToken(JSBachParser.STAR, 0)
        def SLASH(self):
            return self.getToken(JSBachParser.SLASH, 0)
        def PERCENT(self):
            return self.getToken(JSBachParser.PERCENT, 0)
        def PLUS(self):
            return self.getToken(JSBachParser.PLUS, 0)
        def MINUS(self):
            return self.getToken(JSBachParser.MINUS, 0)
        def JOIN(self):
            return self.getToken(JSBachParser.JOIN, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitArithmetic" ):
                return visitor.visitArithmetic(self)
            else:
                return visitor.visitChildren(self)



    def expr(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = JSBachParser.ExprContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 18
        self.enterRecursionRule(localctx, 18, self.RULE_expr, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 145
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [34, 36, 38, 40, 42, 43, 44, 45, 47]:
                localctx = JSBachParser.PlainContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 140
                localctx.inner = self.primary(0)
                pass
            elif token in [17]:
                localctx = JSBachParser.LengthContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 141
                localctx.op = self.match(JSBachParser.HASH)
                self.state = 142
                localctx.value = self.expr(9)
                pass
            elif token in [19, 55]:
                localctx = JSBachParser.UnaryContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 143
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==19 or _la==55):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 144
                localctx.value = self.expr(7)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 176
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,16,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 174
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,15,self._ctx)
                    if la_ == 1:
                        localctx = JSBachParser.PowerContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 147
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 148
                        localctx.op = self.match(JSBachParser.CARET)
                        self.state = 149
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 2:
                        localctx = JSBachParser.ArithmeticContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 150
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 151
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 7340032) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 152
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 3:
                        localctx = JSBachParser.ArithmeticContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 153
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 154
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 155
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 4:
                        localctx = JSBachParser.ComparisonContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 156
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 157
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 1006632960) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 158
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 5:
                        localctx = JSBachParser.ComparisonContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 159
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 160
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==30 or _la==31):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 161
                        localctx.right = self.expr(4)
                        pass

                    elif la_ == 6:
                        localctx = JSBachParser.AndContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 162
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 163
                        localctx.op = self.match(JSBachParser.AND)
                        self.state = 164
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 7:
                        localctx = JSBachParser.OrContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 165
                        if not self.precpred(self._ctx, 1):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 1)")
                        self.state = 166
                        localctx.op = self.match(JSBachParser.OR)
                        self.state = 167
                        localctx.right = self.expr(2)
                        pass

                    elif la_ == 8:
                        localctx = JSBachParser.TimedContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.value = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 168
                        if not self.precpred(self._ctx, 10):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 10)")
                        self.state = 169
                        localctx.op = self.match(JSBachParser.AT)
                        self.state = 170
                        localctx.length = self.primary(0)
                        self.state = 172
                        self._errHandler.sync(self)
                        la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
                        if la_ == 1:
                            self.state = 171
                            localctx.dot = self.match(JSBachParser.DOT)


                        pass

             
                self.state = 178
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,16,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class PrimaryContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return JSBachParser.RULE_primary

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)


    class GroupContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.PrimaryContext
            super().__init__(parser)
            self.inner = None # ExprContext
            self.copyFrom(ctx)

        def LPAREN(self):
            return self.getToken(JSBachParser.LPAREN, 0)
        def RPAREN(self):
            return self.getToken(JSBachParser.RPAREN, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitGroup" ):
                return visitor.visitGroup(self)
            else:
                return visitor.visitChildren(self)


    class VariableContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.PrimaryContext
            super().__init__(parser)
            self.variable = None # Token
            self.copyFrom(ctx)

        def VARIABLE(self):
            return self.getToken(JSBachParser.VARIABLE, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitVariable" ):
                return visitor.visitVariable(self)
            else:
                return visitor.visitChildren(self)


    class ReferenceContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.PrimaryContext
            super().__init__(parser)
            self.name = None # Token
            self.copyFrom(ctx)

        def AMPERSAND(self):
            return self.getToken(JSBachParser.AMPERSAND, 0)
        def PROCEDURE(self):
            return self.getToken(JSBachParser.PROCEDURE, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitReference" ):
                return visitor.visitReference(self)
            else:
                return visitor.visitChildren(self)


    class LiteralContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.PrimaryContext
            super().__init__(parser)
            self.token = None # Token
            self.copyFrom(ctx)

        def NUMBER(self):
            return self.getToken(JSBachParser.NUMBER, 0)
        def NOTE(self):
            return self.getToken(JSBachParser.NOTE, 0)
        def REST(self):
            return self.getToken(JSBachParser.REST, 0)
        def TEXT(self):
            return self.getToken(JSBachParser.TEXT, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitLiteral" ):
                return visitor.visitLiteral(self)
            else:
                return visitor.visitChildren(self)


    class ListContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.PrimaryContext
            super().__init__(parser)
            self._item = None # ItemContext
            self.items = list() # of ItemContexts
            self.copyFrom(ctx)

        def LBRACE(self):
            return self.getToken(JSBachParser.LBRACE, 0)
        def RBRACE(self):
            return self.getToken(JSBachParser.RBRACE, 0)
        def item(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ItemContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ItemContext,i)

        def COMMA(self, i:int=None):
            if i is None:
                return self.getTokens(JSBachParser.COMMA)
            else:
                return self.getToken(JSBachParser.COMMA, i)
        def LBRACKET(self):
            return self.getToken(JSBachParser.LBRACKET, 0)
        def RBRACKET(self):
            return self.getToken(JSBachParser.RBRACKET, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitList" ):
                return visitor.visitList(self)
            else:
                return visitor.visitChildren(self)


    class IndexContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.PrimaryContext
            super().__init__(parser)
            self.values = None # PrimaryContext
            self.op = None # Token
            self.index = None # ExprContext
            self.copyFrom(ctx)

        def RBRACKET(self):
            return self.getToken(JSBachParser.RBRACKET, 0)
        def primary(self):
            return self.getTypedRuleContext(JSBachParser.PrimaryContext,0)

        def INDEX(self):
            return self.getToken(JSBachParser.INDEX, 0)
        def expr(self):
            return self.getTypedRuleContext(JSBachParser.ExprContext,0)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitIndex" ):
                return visitor.visitIndex(self)
            else:
                return visitor.visitChildren(self)


    class ResultContext(PrimaryContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a JSBachParser.PrimaryContext
            super().__init__(parser)
            self.name = None # Token
            self._expr = None # ExprContext
            self.arguments = list() # of ExprContexts
            self.copyFrom(ctx)

        def LPAREN(self):
            return self.getToken(JSBachParser.LPAREN, 0)
        def RPAREN(self):
            return self.getToken(JSBachParser.RPAREN, 0)
        def PROCEDURE(self):
            return self.getToken(JSBachParser.PROCEDURE, 0)
        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitResult" ):
                return visitor.visitResult(self)
            else:
                return visitor.visitChildren(self)



    def primary(self, _p:int=0):
        _parentctx = self._ctx
        _parentState = self.state
        localctx = JSBachParser.PrimaryContext(self, self._ctx, _parentState)
        _prevctx = localctx
        _startState = 20
        self.enterRecursionRule(localctx, 20, self.RULE_primary, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 225
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,24,self._ctx)
            if la_ == 1:
                localctx = JSBachParser.LiteralContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 180
                localctx.token = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 65970697666560) != 0)):
                    localctx.token = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass

            elif la_ == 2:
                localctx = JSBachParser.VariableContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 181
                localctx.variable = self.match(JSBachParser.VARIABLE)
                pass

            elif la_ == 3:
                localctx = JSBachParser.ReferenceContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 182
                self.match(JSBachParser.AMPERSAND)
                self.state = 183
                localctx.name = self.match(JSBachParser.PROCEDURE)
                pass

            elif la_ == 4:
                localctx = JSBachParser.ResultContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 184
                self.match(JSBachParser.LPAREN)
                self.state = 185
                localctx.name = self.match(JSBachParser.PROCEDURE)
                self.state = 189
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236965494521856) != 0):
                    self.state = 186
                    localctx._expr = self.expr(0)
                    localctx.arguments.append(localctx._expr)
                    self.state = 191
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 192
                self.match(JSBachParser.RPAREN)
                pass

            elif la_ == 5:
                localctx = JSBachParser.GroupContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 193
                self.match(JSBachParser.LPAREN)
                self.state = 194
                localctx.inner = self.expr(0)
                self.state = 195
                self.match(JSBachParser.RPAREN)
                pass

            elif la_ == 6:
                localctx = JSBachParser.ListContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 197
                self.match(JSBachParser.LBRACE)
                self.state = 208
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236965494521856) != 0):
                    self.state = 198
                    localctx._item = self.item()
                    localctx.items.append(localctx._item)
                    self.state = 205
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236999854260224) != 0):
                        self.state = 200
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==35:
                            self.state = 199
                            self.match(JSBachParser.COMMA)


                        self.state = 202
                        localctx._item = self.item()
                        localctx.items.append(localctx._item)
                        self.state = 207
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 210
                self.match(JSBachParser.RBRACE)
                pass

            elif la_ == 7:
                localctx = JSBachParser.ListContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 211
                self.match(JSBachParser.LBRACKET)
                self.state = 222
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236965494521856) != 0):
                    self.state = 212
                    localctx._item = self.item()
                    localctx.items.append(localctx._item)
                    self.state = 219
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236999854260224) != 0):
                        self.state = 214
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==35:
                            self.state = 213
                            self.match(JSBachParser.COMMA)


                        self.state = 216
                        localctx._item = self.item()
                        localctx.items.append(localctx._item)
                        self.state = 221
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 224
                self.match(JSBachParser.RBRACKET)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 234
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,25,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    localctx = JSBachParser.IndexContext(self, JSBachParser.PrimaryContext(self, _parentctx, _parentState))
                    localctx.values = _prevctx
                    self.pushNewRecursionContext(localctx, _startState, self.RULE_primary)
                    self.state = 227
                    if not self.precpred(self._ctx, 8):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                    self.state = 228
                    localctx.op = self.match(JSBachParser.INDEX)
                    self.state = 229
                    localctx.index = self.expr(0)
                    self.state = 230
                    self.match(JSBachParser.RBRACKET) 
                self.state = 236
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,25,self._ctx)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.unrollRecursionContexts(_parentctx)
        return localctx


    class ItemContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.first = None # ExprContext
            self.op = None # Token
            self.last = None # ExprContext

        def expr(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(JSBachParser.ExprContext)
            else:
                return self.getTypedRuleContext(JSBachParser.ExprContext,i)


        def RANGE(self):
            return self.getToken(JSBachParser.RANGE, 0)

        def getRuleIndex(self):
            return JSBachParser.RULE_item

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitItem" ):
                return visitor.visitItem(self)
            else:
                return visitor.visitChildren(self)




    def item(self):

        localctx = JSBachParser.ItemContext(self, self._ctx, self.state)
        self.enterRule(localctx, 22, self.RULE_item)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 237
            localctx.first = self.expr(0)
            self.state = 240
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==16:
                self.state = 238
                localctx.op = self.match(JSBachParser.RANGE)
                self.state = 239
                localctx.last = self.expr(0)


        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx



    def sempred(self, localctx:RuleContext, ruleIndex:int, predIndex:int):
        if self._predicates == None:
            self._predicates = dict()
        self._predicates[9] = self.expr_sempred
        self._predicates[10] = self.primary_sempred
        pred = self._predicates.get(ruleIndex, None)
        if pred is None:
            raise Exception("No predicate with index:" + str(ruleIndex))
        else:
            return pred(localctx, predIndex)

    def expr_sempred(self, localctx:ExprContext, predIndex:int):
            if predIndex == 0:
                return self.precpred(self._ctx, 8)
         

            if predIndex == 1:
                return self.precpred(self._ctx, 6)
         

            if predIndex == 2:
                return self.precpred(self._ctx, 5)
         

            if predIndex == 3:
                return self.precpred(self._ctx, 4)
         

            if predIndex == 4:
                return self.precpred(self._ctx, 3)
         

            if predIndex == 5:
                return self.precpred(self._ctx, 2)
         

            if predIndex == 6:
                return self.precpred(self._ctx, 1)
         

            if predIndex == 7:
                return self.precpred(self._ctx, 10)
         

    def primary_sempred(self, localctx:PrimaryContext, predIndex:int):
            if predIndex == 8:
                return self.precpred(self._ctx, 8)
         




