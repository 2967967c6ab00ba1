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
        4,1,55,237,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,2,5,7,5,2,6,7,
        6,2,7,7,7,2,8,7,8,2,9,7,9,2,10,7,10,1,0,5,0,24,8,0,10,0,12,0,27,
        9,0,1,0,1,0,1,1,5,1,32,8,1,10,1,12,1,35,9,1,1,1,1,1,1,2,1,2,1,2,
        1,3,1,3,5,3,44,8,3,10,3,12,3,47,9,3,1,3,1,3,1,4,1,4,5,4,53,8,4,10,
        4,12,4,56,9,4,1,4,1,4,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,3,5,69,
        8,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,4,5,79,8,5,11,5,12,5,80,1,5,
        1,5,1,5,1,5,5,5,87,8,5,10,5,12,5,90,9,5,1,5,1,5,3,5,94,8,5,1,5,1,
        5,1,5,1,5,1,5,5,5,101,8,5,10,5,12,5,104,9,5,1,5,1,5,3,5,108,8,5,
        1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,1,5,3,5,120,8,5,1,6,1,6,1,6,
        1,7,1,7,1,7,1,7,1,7,4,7,130,8,7,11,7,12,7,131,1,8,1,8,1,8,1,8,1,
        8,1,8,3,8,140,8,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,
        8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,1,8,3,8,167,8,
        8,5,8,169,8,8,10,8,12,8,172,9,8,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,
        5,9,182,8,9,10,9,12,9,185,9,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,1,9,3,
        9,195,8,9,1,9,5,9,198,8,9,10,9,12,9,201,9,9,3,9,203,8,9,1,9,1,9,
        1,9,1,9,3,9,209,8,9,1,9,5,9,212,8,9,10,9,12,9,215,9,9,3,9,217,8,
        9,1,9,3,9,220,8,9,1,9,1,9,1,9,1,9,1,9,5,9,227,8,9,10,9,12,9,230,
        9,9,1,10,1,10,1,10,3,10,235,8,10,1,10,0,2,16,18,11,0,2,4,6,8,10,
        12,14,16,18,20,0,6,2,0,19,19,55,55,1,0,20,22,1,0,23,25,1,0,26,29,
        1,0,30,31,1,0,42,45,273,0,25,1,0,0,0,2,33,1,0,0,0,4,38,1,0,0,0,6,
        41,1,0,0,0,8,50,1,0,0,0,10,119,1,0,0,0,12,121,1,0,0,0,14,124,1,0,
        0,0,16,139,1,0,0,0,18,219,1,0,0,0,20,231,1,0,0,0,22,24,3,6,3,0,23,
        22,1,0,0,0,24,27,1,0,0,0,25,23,1,0,0,0,25,26,1,0,0,0,26,28,1,0,0,
        0,27,25,1,0,0,0,28,29,5,0,0,1,29,1,1,0,0,0,30,32,3,10,5,0,31,30,
        1,0,0,0,32,35,1,0,0,0,33,31,1,0,0,0,33,34,1,0,0,0,34,36,1,0,0,0,
        35,33,1,0,0,0,36,37,5,0,0,1,37,3,1,0,0,0,38,39,3,16,8,0,39,40,5,
        0,0,1,40,5,1,0,0,0,41,45,5,46,0,0,42,44,5,47,0,0,43,42,1,0,0,0,44,
        47,1,0,0,0,45,43,1,0,0,0,45,46,1,0,0,0,46,48,1,0,0,0,47,45,1,0,0,
        0,48,49,3,8,4,0,49,7,1,0,0,0,50,54,5,1,0,0,51,53,3,10,5,0,52,51,
        1,0,0,0,53,56,1,0,0,0,54,52,1,0,0,0,54,55,1,0,0,0,55,57,1,0,0,0,
        56,54,1,0,0,0,57,58,5,2,0,0,58,9,1,0,0,0,59,60,5,47,0,0,60,61,5,
        8,0,0,61,120,3,16,8,0,62,63,3,14,7,0,63,64,5,8,0,0,64,65,3,16,8,
        0,65,120,1,0,0,0,66,69,5,47,0,0,67,69,3,14,7,0,68,66,1,0,0,0,68,
        67,1,0,0,0,69,70,1,0,0,0,70,71,5,9,0,0,71,120,3,16,8,0,72,73,5,53,
        0,0,73,120,3,14,7,0,74,75,5,10,0,0,75,120,5,47,0,0,76,78,5,11,0,
        0,77,79,3,16,8,0,78,77,1,0,0,0,79,80,1,0,0,0,80,78,1,0,0,0,80,81,
        1,0,0,0,81,120,1,0,0,0,82,83,5,12,0,0,83,120,3,16,8,0,84,88,5,46,
        0,0,85,87,3,16,8,0,86,85,1,0,0,0,87,90,1,0,0,0,88,86,1,0,0,0,88,
        89,1,0,0,0,89,120,1,0,0,0,90,88,1,0,0,0,91,93,5,13,0,0,92,94,3,16,
        8,0,93,92,1,0,0,0,93,94,1,0,0,0,94,120,1,0,0,0,95,96,5,3,0,0,96,
        102,3,12,6,0,97,98,5,4,0,0,98,99,5,3,0,0,99,101,3,12,6,0,100,97,
        1,0,0,0,101,104,1,0,0,0,102,100,1,0,0,0,102,103,1,0,0,0,103,107,
        1,0,0,0,104,102,1,0,0,0,105,106,5,4,0,0,106,108,3,8,4,0,107,105,
        1,0,0,0,107,108,1,0,0,0,108,120,1,0,0,0,109,110,5,5,0,0,110,111,
        3,16,8,0,111,112,3,8,4,0,112,120,1,0,0,0,113,114,5,6,0,0,114,115,
        5,47,0,0,115,116,5,7,0,0,116,117,3,16,8,0,117,118,3,8,4,0,118,120,
        1,0,0,0,119,59,1,0,0,0,119,62,1,0,0,0,119,68,1,0,0,0,119,72,1,0,
        0,0,119,74,1,0,0,0,119,76,1,0,0,0,119,82,1,0,0,0,119,84,1,0,0,0,
        119,91,1,0,0,0,119,95,1,0,0,0,119,109,1,0,0,0,119,113,1,0,0,0,120,
        11,1,0,0,0,121,122,3,16,8,0,122,123,3,8,4,0,123,13,1,0,0,0,124,129,
        5,47,0,0,125,126,5,54,0,0,126,127,3,16,8,0,127,128,5,41,0,0,128,
        130,1,0,0,0,129,125,1,0,0,0,130,131,1,0,0,0,131,129,1,0,0,0,131,
        132,1,0,0,0,132,15,1,0,0,0,133,134,6,8,-1,0,134,140,3,18,9,0,135,
        136,5,17,0,0,136,140,3,16,8,9,137,138,7,0,0,0,138,140,3,16,8,7,139,
        133,1,0,0,0,139,135,1,0,0,0,139,137,1,0,0,0,140,170,1,0,0,0,141,
        142,10,8,0,0,142,143,5,18,0,0,143,169,3,16,8,8,144,145,10,6,0,0,
        145,146,7,1,0,0,146,169,3,16,8,7,147,148,10,5,0,0,148,149,7,2,0,
        0,149,169,3,16,8,6,150,151,10,4,0,0,151,152,7,3,0,0,152,169,3,16,
        8,5,153,154,10,3,0,0,154,155,7,4,0,0,155,169,3,16,8,4,156,157,10,
        2,0,0,157,158,5,32,0,0,158,169,3,16,8,3,159,160,10,1,0,0,160,161,
        5,33,0,0,161,169,3,16,8,2,162,163,10,10,0,0,163,164,5,14,0,0,164,
        166,3,18,9,0,165,167,5,15,0,0,166,165,1,0,0,0,166,167,1,0,0,0,167,
        169,1,0,0,0,168,141,1,0,0,0,168,144,1,0,0,0,168,147,1,0,0,0,168,
        150,1,0,0,0,168,153,1,0,0,0,168,156,1,0,0,0,168,159,1,0,0,0,168,
        162,1,0,0,0,169,172,1,0,0,0,170,168,1,0,0,0,170,171,1,0,0,0,171,
        17,1,0,0,0,172,170,1,0,0,0,173,174,6,9,-1,0,174,220,7,5,0,0,175,
        220,5,47,0,0,176,177,5,34,0,0,177,220,5,46,0,0,178,179,5,36,0,0,
        179,183,5,46,0,0,180,182,3,16,8,0,181,180,1,0,0,0,182,185,1,0,0,
        0,183,181,1,0,0,0,183,184,1,0,0,0,184,186,1,0,0,0,185,183,1,0,0,
        0,186,220,5,37,0,0,187,188,5,36,0,0,188,189,3,16,8,0,189,190,5,37,
        0,0,190,220,1,0,0,0,191,202,5,38,0,0,192,199,3,20,10,0,193,195,5,
        35,0,0,194,193,1,0,0,0,194,195,1,0,0,0,195,196,1,0,0,0,196,198,3,
        20,10,0,197,194,1,0,0,0,198,201,1,0,0,0,199,197,1,0,0,0,199,200,
        1,0,0,0,200,203,1,0,0,0,201,199,1,0,0,0,202,192,1,0,0,0,202,203,
        1,0,0,0,203,204,1,0,0,0,204,220,5,39,0,0,205,216,5,40,0,0,206,213,
        3,20,10,0,207,209,5,35,0,0,208,207,1,0,0,0,208,209,1,0,0,0,209,210,
        1,0,0,0,210,212,3,20,10,0,211,208,1,0,0,0,212,215,1,0,0,0,213,211,
        1,0,0,0,213,214,1,0,0,0,214,217,1,0,0,0,215,213,1,0,0,0,216,206,
        1,0,0,0,216,217,1,0,0,0,217,218,1,0,0,0,218,220,5,41,0,0,219,173,
        1,0,0,0,219,175,1,0,0,0,219,176,1,0,0,0,219,178,1,0,0,0,219,187,
        1,0,0,0,219,191,1,0,0,0,219,205,1,0,0,0,220,228,1,0,0,0,221,222,
        10,8,0,0,222,223,5,54,0,0,223,224,3,16,8,0,224,225,5,41,0,0,225,
        227,1,0,0,0,226,221,1,0,0,0,227,230,1,0,0,0,228,226,1,0,0,0,228,
        229,1,0,0,0,229,19,1,0,0,0,230,228,1,0,0,0,231,234,3,16,8,0,232,
        233,5,16,0,0,233,235,3,16,8,0,234,232,1,0,0,0,234,235,1,0,0,0,235,
        21,1,0,0,0,26,25,33,45,54,68,80,88,93,102,107,119,131,139,166,168,
        170,183,194,199,202,208,213,216,219,228,234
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
                      "CUT", "INDEX", "NEGATE" ]

    RULE_program = 0
    RULE_looseStatements = 1
    RULE_looseExpression = 2
    RULE_procedure = 3
    RULE_block = 4
    RULE_statement = 5
    RULE_branch = 6
    RULE_element = 7
    RULE_expr = 8
    RULE_primary = 9
    RULE_item = 10

    ruleNames =  [ "program", "looseStatements", "looseExpression", "procedure", 
                   "block", "statement", "branch", "element", "expr", "primary", 
                   "item" ]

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
            self._procedure = None # ProcedureContext
            self.procedures = list() # of ProcedureContexts

        def EOF(self):
            return self.getToken(JSBachParser.EOF, 0)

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
            self.state = 25
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==46:
                self.state = 22
                localctx._procedure = self.procedure()
                localctx.procedures.append(localctx._procedure)
                self.state = 27
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 28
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
            self.state = 33
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 9218305487289448) != 0):
                self.state = 30
                localctx._statement = self.statement()
                localctx.statements.append(localctx._statement)
                self.state = 35
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 36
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
            self.state = 38
            localctx.value = self.expr(0)
            self.state = 39
            self.match(JSBachParser.EOF)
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
        self.enterRule(localctx, 6, self.RULE_procedure)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 41
            localctx.name = self.match(JSBachParser.PROCEDURE)
            self.state = 45
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while _la==47:
                self.state = 42
                localctx._VARIABLE = self.match(JSBachParser.VARIABLE)
                localctx.parameters.append(localctx._VARIABLE)
                self.state = 47
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 48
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
        self.enterRule(localctx, 8, self.RULE_block)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 50
            self.match(JSBachParser.BEGIN)
            self.state = 54
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 9218305487289448) != 0):
                self.state = 51
                localctx._statement = self.statement()
                localctx.statements.append(localctx._statement)
                self.state = 56
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 57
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
        self.enterRule(localctx, 10, self.RULE_statement)
        self._la = 0 # Token type
        try:
            self.state = 119
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,10,self._ctx)
            if la_ == 1:
                localctx = JSBachParser.AssignContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 59
                localctx.variable = self.match(JSBachParser.VARIABLE)
                self.state = 60
                self.match(JSBachParser.ARROW)
                self.state = 61
                localctx.value = self.expr(0)
                pass

            elif la_ == 2:
                localctx = JSBachParser.ReplaceContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 62
                localctx.target = self.element()
                self.state = 63
                self.match(JSBachParser.ARROW)
                self.state = 64
                localctx.value = self.expr(0)
                pass

            elif la_ == 3:
                localctx = JSBachParser.AppendContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 68
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,4,self._ctx)
                if la_ == 1:
                    self.state = 66
                    localctx.variable = self.match(JSBachParser.VARIABLE)
                    pass

                elif la_ == 2:
                    self.state = 67
                    localctx.target = self.element()
                    pass


                self.state = 70
                localctx.op = self.match(JSBachParser.APPEND)
                self.state = 71
                localctx.value = self.expr(0)
                pass

            elif la_ == 4:
                localctx = JSBachParser.CutContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 72
                self.match(JSBachParser.CUT)
                self.state = 73
                localctx.target = self.element()
                pass

            elif la_ == 5:
                localctx = JSBachParser.ReadContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 74
                self.match(JSBachParser.READ)
                self.state = 75
                localctx.variable = self.match(JSBachParser.VARIABLE)
                pass

            elif la_ == 6:
                localctx = JSBachParser.WriteContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 76
                self.match(JSBachParser.WRITE)
                self.state = 78 
                self._errHandler.sync(self)
                _alt = 1
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt == 1:
                        self.state = 77
                        localctx._expr = self.expr(0)
                        localctx.values.append(localctx._expr)

                    else:
                        raise NoViableAltException(self)
                    self.state = 80 
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,5,self._ctx)

                pass

            elif la_ == 7:
                localctx = JSBachParser.PlayContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 82
                self.match(JSBachParser.PLAY)
                self.state = 83
                localctx.value = self.expr(0)
                pass

            elif la_ == 8:
                localctx = JSBachParser.CallContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 84
                localctx.name = self.match(JSBachParser.PROCEDURE)
                self.state = 88
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,6,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 85
                        localctx._expr = self.expr(0)
                        localctx.arguments.append(localctx._expr) 
                    self.state = 90
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,6,self._ctx)

                pass

            elif la_ == 9:
                localctx = JSBachParser.ReturnContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 91
                self.match(JSBachParser.RETURN)
                self.state = 93
                self._errHandler.sync(self)
                la_ = self._interp.adaptivePredict(self._input,7,self._ctx)
                if la_ == 1:
                    self.state = 92
                    localctx.value = self.expr(0)


                pass

            elif la_ == 10:
                localctx = JSBachParser.IfContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 95
                self.match(JSBachParser.IF)
                self.state = 96
                localctx._branch = self.branch()
                localctx.branches.append(localctx._branch)
                self.state = 102
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,8,self._ctx)
                while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                    if _alt==1:
                        self.state = 97
                        self.match(JSBachParser.ELSE)
                        self.state = 98
                        self.match(JSBachParser.IF)
                        self.state = 99
                        localctx._branch = self.branch()
                        localctx.branches.append(localctx._branch) 
                    self.state = 104
                    self._errHandler.sync(self)
                    _alt = self._interp.adaptivePredict(self._input,8,self._ctx)

                self.state = 107
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==4:
                    self.state = 105
                    self.match(JSBachParser.ELSE)
                    self.state = 106
                    localctx.otherwise = self.block()


                pass

            elif la_ == 11:
                localctx = JSBachParser.WhileContext(self, localctx)
                self.enterOuterAlt(localctx, 11)
                self.state = 109
                self.match(JSBachParser.WHILE)
                self.state = 110
                localctx.condition = self.expr(0)
                self.state = 111
                localctx.body = self.block()
                pass

            elif la_ == 12:
                localctx = JSBachParser.ForContext(self, localctx)
                self.enterOuterAlt(localctx, 12)
                self.state = 113
                self.match(JSBachParser.FOR)
                self.state = 114
                localctx.variable = self.match(JSBachParser.VARIABLE)
                self.state = 115
                self.match(JSBachParser.IN)
                self.state = 116
                localctx.values = self.expr(0)
                self.state = 117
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
        self.enterRule(localctx, 12, self.RULE_branch)
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 121
            localctx.condition = self.expr(0)
            self.state = 122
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
        self.enterRule(localctx, 14, self.RULE_element)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 124
            localctx.variable = self.match(JSBachParser.VARIABLE)
            self.state = 129 
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while True:
                self.state = 125
                self.match(JSBachParser.INDEX)
                self.state = 126
                localctx._expr = self.expr(0)
                localctx.indexes.append(localctx._expr)
                self.state = 127
                self.match(JSBachParser.RBRACKET)
                self.state = 131 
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
        _startState = 16
        self.enterRecursionRule(localctx, 16, self.RULE_expr, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 139
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [34, 36, 38, 40, 42, 43, 44, 45, 47]:
                localctx = JSBachParser.PlainContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 134
                localctx.inner = self.primary(0)
                pass
            elif token in [17]:
                localctx = JSBachParser.LengthContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 135
                localctx.op = self.match(JSBachParser.HASH)
                self.state = 136
                localctx.value = self.expr(9)
                pass
            elif token in [19, 55]:
                localctx = JSBachParser.UnaryContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 137
                localctx.op = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==19 or _la==55):
                    localctx.op = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 138
                localctx.value = self.expr(7)
                pass
            else:
                raise NoViableAltException(self)

            self._ctx.stop = self._input.LT(-1)
            self.state = 170
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,15,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    self.state = 168
                    self._errHandler.sync(self)
                    la_ = self._interp.adaptivePredict(self._input,14,self._ctx)
                    if la_ == 1:
                        localctx = JSBachParser.PowerContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 141
                        if not self.precpred(self._ctx, 8):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                        self.state = 142
                        localctx.op = self.match(JSBachParser.CARET)
                        self.state = 143
                        localctx.right = self.expr(8)
                        pass

                    elif la_ == 2:
                        localctx = JSBachParser.ArithmeticContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 144
                        if not self.precpred(self._ctx, 6):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 6)")
                        self.state = 145
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 7340032) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 146
                        localctx.right = self.expr(7)
                        pass

                    elif la_ == 3:
                        localctx = JSBachParser.ArithmeticContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 147
                        if not self.precpred(self._ctx, 5):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 5)")
                        self.state = 148
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 58720256) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 149
                        localctx.right = self.expr(6)
                        pass

                    elif la_ == 4:
                        localctx = JSBachParser.ComparisonContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 150
                        if not self.precpred(self._ctx, 4):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 4)")
                        self.state = 151
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 1006632960) != 0)):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 152
                        localctx.right = self.expr(5)
                        pass

                    elif la_ == 5:
                        localctx = JSBachParser.ComparisonContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 153
                        if not self.precpred(self._ctx, 3):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 3)")
                        self.state = 154
                        localctx.op = self._input.LT(1)
                        _la = self._input.LA(1)
                        if not(_la==30 or _la==31):
                            localctx.op = self._errHandler.recoverInline(self)
                        else:
                            self._errHandler.reportMatch(self)
                            self.consume()
                        self.state = 155
                        localctx.right = self.expr(4)
                        pass

                    elif la_ == 6:
                        localctx = JSBachParser.AndContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 156
                        if not self.precpred(self._ctx, 2):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 2)")
                        self.state = 157
                        localctx.op = self.match(JSBachParser.AND)
                        self.state = 158
                        localctx.right = self.expr(3)
                        pass

                    elif la_ == 7:
                        localctx = JSBachParser.OrContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.left = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 159
                        if not self.precpred(self._ctx, 1):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 1)")
                        self.state = 160
                        localctx.op = self.match(JSBachParser.OR)
                        self.state = 161
                        localctx.right = self.expr(2)
                        pass

                    elif la_ == 8:
                        localctx = JSBachParser.TimedContext(self, JSBachParser.ExprContext(self, _parentctx, _parentState))
                        localctx.value = _prevctx
                        self.pushNewRecursionContext(localctx, _startState, self.RULE_expr)
                        self.state = 162
                        if not self.precpred(self._ctx, 10):
                            from antlr4.error.Errors import FailedPredicateException
                            raise FailedPredicateException(self, "self.precpred(self._ctx, 10)")
                        self.state = 163
                        localctx.op = self.match(JSBachParser.AT)
                        self.state = 164
                        localctx.length = self.primary(0)
                        self.state = 166
                        self._errHandler.sync(self)
                        la_ = self._interp.adaptivePredict(self._input,13,self._ctx)
                        if la_ == 1:
                            self.state = 165
                            localctx.dot = self.match(JSBachParser.DOT)


                        pass

             
                self.state = 172
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,15,self._ctx)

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
        _startState = 18
        self.enterRecursionRule(localctx, 18, self.RULE_primary, _p)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 219
            self._errHandler.sync(self)
            la_ = self._interp.adaptivePredict(self._input,23,self._ctx)
            if la_ == 1:
                localctx = JSBachParser.LiteralContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx

                self.state = 174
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
                self.state = 175
                localctx.variable = self.match(JSBachParser.VARIABLE)
                pass

            elif la_ == 3:
                localctx = JSBachParser.ReferenceContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 176
                self.match(JSBachParser.AMPERSAND)
                self.state = 177
                localctx.name = self.match(JSBachParser.PROCEDURE)
                pass

            elif la_ == 4:
                localctx = JSBachParser.ResultContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 178
                self.match(JSBachParser.LPAREN)
                self.state = 179
                localctx.name = self.match(JSBachParser.PROCEDURE)
                self.state = 183
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236965494521856) != 0):
                    self.state = 180
                    localctx._expr = self.expr(0)
                    localctx.arguments.append(localctx._expr)
                    self.state = 185
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 186
                self.match(JSBachParser.RPAREN)
                pass

            elif la_ == 5:
                localctx = JSBachParser.GroupContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 187
                self.match(JSBachParser.LPAREN)
                self.state = 188
                localctx.inner = self.expr(0)
                self.state = 189
                self.match(JSBachParser.RPAREN)
                pass

            elif la_ == 6:
                localctx = JSBachParser.ListContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 191
                self.match(JSBachParser.LBRACE)
                self.state = 202
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236965494521856) != 0):
                    self.state = 192
                    localctx._item = self.item()
                    localctx.items.append(localctx._item)
                    self.state = 199
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236999854260224) != 0):
                        self.state = 194
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==35:
                            self.state = 193
                            self.match(JSBachParser.COMMA)


                        self.state = 196
                        localctx._item = self.item()
                        localctx.items.append(localctx._item)
                        self.state = 201
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 204
                self.match(JSBachParser.RBRACE)
                pass

            elif la_ == 7:
                localctx = JSBachParser.ListContext(self, localctx)
                self._ctx = localctx
                _prevctx = localctx
                self.state = 205
                self.match(JSBachParser.LBRACKET)
                self.state = 216
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236965494521856) != 0):
                    self.state = 206
                    localctx._item = self.item()
                    localctx.items.append(localctx._item)
                    self.state = 213
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    while (((_la) & ~0x3f) == 0 and ((1 << _la) & 36236999854260224) != 0):
                        self.state = 208
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)
                        if _la==35:
                            self.state = 207
                            self.match(JSBachParser.COMMA)


                        self.state = 210
                        localctx._item = self.item()
                        localctx.items.append(localctx._item)
                        self.state = 215
                        self._errHandler.sync(self)
                        _la = self._input.LA(1)



                self.state = 218
                self.match(JSBachParser.RBRACKET)
                pass


            self._ctx.stop = self._input.LT(-1)
            self.state = 228
            self._errHandler.sync(self)
            _alt = self._interp.adaptivePredict(self._input,24,self._ctx)
            while _alt!=2 and _alt!=ATN.INVALID_ALT_NUMBER:
                if _alt==1:
                    if self._parseListeners is not None:
                        self.triggerExitRuleEvent()
                    _prevctx = localctx
                    localctx = JSBachParser.IndexContext(self, JSBachParser.PrimaryContext(self, _parentctx, _parentState))
                    localctx.values = _prevctx
                    self.pushNewRecursionContext(localctx, _startState, self.RULE_primary)
                    self.state = 221
                    if not self.precpred(self._ctx, 8):
                        from antlr4.error.Errors import FailedPredicateException
                        raise FailedPredicateException(self, "self.precpred(self._ctx, 8)")
                    self.state = 222
                    localctx.op = self.match(JSBachParser.INDEX)
                    self.state = 223
                    localctx.index = self.expr(0)
                    self.state = 224
                    self.match(JSBachParser.RBRACKET) 
                self.state = 230
                self._errHandler.sync(self)
                _alt = self._interp.adaptivePredict(self._input,24,self._ctx)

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
        self.enterRule(localctx, 20, self.RULE_item)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 231
            localctx.first = self.expr(0)
            self.state = 234
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            if _la==16:
                self.state = 232
                localctx.op = self.match(JSBachParser.RANGE)
                self.state = 233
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
        self._predicates[8] = self.expr_sempred
        self._predicates[9] = self.primary_sempred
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
         




