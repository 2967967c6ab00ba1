# Generated from AbcParser.g4 by ANTLR 4.13.2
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
        4,1,41,106,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,2,4,7,4,1,0,5,0,12,8,
        0,10,0,12,0,15,9,0,1,0,1,0,1,1,1,1,1,1,1,1,5,1,23,8,1,10,1,12,1,
        26,9,1,1,1,3,1,29,8,1,1,1,1,1,5,1,33,8,1,10,1,12,1,36,9,1,3,1,38,
        8,1,1,2,1,2,3,2,42,8,2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,4,2,51,8,2,11,
        2,12,2,52,1,2,1,2,3,2,57,8,2,1,2,1,2,5,2,61,8,2,10,2,12,2,64,9,2,
        1,2,1,2,1,2,3,2,69,8,2,1,2,1,2,1,2,1,2,1,2,3,2,76,8,2,1,3,1,3,1,
        3,1,3,4,3,82,8,3,11,3,12,3,83,1,3,1,3,3,3,88,8,3,3,3,90,8,3,1,4,
        1,4,3,4,94,8,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,1,4,3,4,104,8,4,1,4,0,
        0,5,0,2,4,6,8,0,4,1,0,7,8,1,0,14,15,1,0,23,27,1,0,16,18,138,0,13,
        1,0,0,0,2,37,1,0,0,0,4,75,1,0,0,0,6,89,1,0,0,0,8,103,1,0,0,0,10,
        12,3,2,1,0,11,10,1,0,0,0,12,15,1,0,0,0,13,11,1,0,0,0,13,14,1,0,0,
        0,14,16,1,0,0,0,15,13,1,0,0,0,16,17,5,0,0,1,17,1,1,0,0,0,18,38,5,
        4,0,0,19,38,5,2,0,0,20,24,5,1,0,0,21,23,5,35,0,0,22,21,1,0,0,0,23,
        26,1,0,0,0,24,22,1,0,0,0,24,25,1,0,0,0,25,28,1,0,0,0,26,24,1,0,0,
        0,27,29,5,34,0,0,28,27,1,0,0,0,28,29,1,0,0,0,29,38,1,0,0,0,30,34,
        5,5,0,0,31,33,3,4,2,0,32,31,1,0,0,0,33,36,1,0,0,0,34,32,1,0,0,0,
        34,35,1,0,0,0,35,38,1,0,0,0,36,34,1,0,0,0,37,18,1,0,0,0,37,19,1,
        0,0,0,37,20,1,0,0,0,37,30,1,0,0,0,38,3,1,0,0,0,39,41,7,0,0,0,40,
        42,5,10,0,0,41,40,1,0,0,0,41,42,1,0,0,0,42,76,1,0,0,0,43,76,7,1,
        0,0,44,76,7,2,0,0,45,76,5,11,0,0,46,76,5,12,0,0,47,76,5,13,0,0,48,
        50,5,19,0,0,49,51,3,8,4,0,50,49,1,0,0,0,51,52,1,0,0,0,52,50,1,0,
        0,0,52,53,1,0,0,0,53,54,1,0,0,0,54,56,5,20,0,0,55,57,5,10,0,0,56,
        55,1,0,0,0,56,57,1,0,0,0,57,76,1,0,0,0,58,62,5,21,0,0,59,61,3,6,
        3,0,60,59,1,0,0,0,61,64,1,0,0,0,62,60,1,0,0,0,62,63,1,0,0,0,63,65,
        1,0,0,0,64,62,1,0,0,0,65,76,5,22,0,0,66,68,5,9,0,0,67,69,5,10,0,
        0,68,67,1,0,0,0,68,69,1,0,0,0,69,76,1,0,0,0,70,76,5,6,0,0,71,76,
        7,3,0,0,72,76,5,28,0,0,73,76,5,29,0,0,74,76,5,33,0,0,75,39,1,0,0,
        0,75,43,1,0,0,0,75,44,1,0,0,0,75,45,1,0,0,0,75,46,1,0,0,0,75,47,
        1,0,0,0,75,48,1,0,0,0,75,58,1,0,0,0,75,66,1,0,0,0,75,70,1,0,0,0,
        75,71,1,0,0,0,75,72,1,0,0,0,75,73,1,0,0,0,75,74,1,0,0,0,76,5,1,0,
        0,0,77,90,3,8,4,0,78,90,5,13,0,0,79,81,5,19,0,0,80,82,3,8,4,0,81,
        80,1,0,0,0,82,83,1,0,0,0,83,81,1,0,0,0,83,84,1,0,0,0,84,85,1,0,0,
        0,85,87,5,20,0,0,86,88,5,10,0,0,87,86,1,0,0,0,87,88,1,0,0,0,88,90,
        1,0,0,0,89,77,1,0,0,0,89,78,1,0,0,0,89,79,1,0,0,0,90,7,1,0,0,0,91,
        93,7,0,0,0,92,94,5,10,0,0,93,92,1,0,0,0,93,94,1,0,0,0,94,104,1,0,
        0,0,95,104,5,12,0,0,96,104,5,11,0,0,97,104,5,23,0,0,98,104,5,24,
        0,0,99,104,5,25,0,0,100,104,5,26,0,0,101,104,5,27,0,0,102,104,5,
        33,0,0,103,91,1,0,0,0,103,95,1,0,0,0,103,96,1,0,0,0,103,97,1,0,0,
        0,103,98,1,0,0,0,103,99,1,0,0,0,103,100,1,0,0,0,103,101,1,0,0,0,
        103,102,1,0,0,0,104,9,1,0,0,0,16,13,24,28,34,37,41,52,56,62,68,75,
        83,87,89,93,103
    ]

class AbcParser ( Parser ):

    grammarFileName = "AbcParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'\\n'", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'(&'", "'&)'", "'['", "']'", "<INVALID>", "'}'", "<INVALID>", 
                     "')'", "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'\\'", "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "'-'", "'_'", 
                     "'*'", "'|'" ]

    symbolicNames = [ "<INVALID>", "BEGIN_BLOCK", "DIRECTIVE", "COMMENT_LINE", 
                      "FIELD", "NEWLINE", "INLINE_FIELD", "PITCH", "REST", 
                      "BAR_REST", "LENGTH", "BROKEN", "TIE", "TUPLET", "BAR", 
                      "ENDING", "OVERLAY", "OVERLAY_OPEN", "OVERLAY_CLOSE", 
                      "CHORD_OPEN", "CHORD_CLOSE", "GRACE_OPEN", "GRACE_CLOSE", 
                      "SLUR_OPEN", "SLUR_CLOSE", "DECORATION", "SYMBOL", 
                      "QUOTED", "LINE_BREAK", "CONTINUATION", "SPACER", 
                      "COMMENT", "SPACE", "STRAY", "END_BLOCK", "BLOCK_LINE", 
                      "SYLLABLE", "HYPHEN", "HOLD", "SKIP_NOTE", "NEXT_BAR", 
                      "LYRICS_SPACE" ]

    RULE_tune = 0
    RULE_line = 1
    RULE_element = 2
    RULE_grace = 3
    RULE_member = 4

    ruleNames =  [ "tune", "line", "element", "grace", "member" ]

    EOF = Token.EOF
    BEGIN_BLOCK=1
    DIRECTIVE=2
    COMMENT_LINE=3
    FIELD=4
    NEWLINE=5
    INLINE_FIELD=6
    PITCH=7
    REST=8
    BAR_REST=9
    LENGTH=10
    BROKEN=11
    TIE=12
    TUPLET=13
    BAR=14
    ENDING=15
    OVERLAY=16
    OVERLAY_OPEN=17
    OVERLAY_CLOSE=18
    CHORD_OPEN=19
    CHORD_CLOSE=20
    GRACE_OPEN=21
    GRACE_CLOSE=22
    SLUR_OPEN=23
    SLUR_CLOSE=24
    DECORATION=25
    SYMBOL=26
    QUOTED=27
    LINE_BREAK=28
    CONTINUATION=29
    SPACER=30
    COMMENT=31
    SPACE=32
    STRAY=33
    END_BLOCK=34
    BLOCK_LINE=35
    SYLLABLE=36
    HYPHEN=37
    HOLD=38
    SKIP_NOTE=39
    NEXT_BAR=40
    LYRICS_SPACE=41

    def __init__(self, input:TokenStream, output:TextIO = sys.stdout):
        super().__init__(input, output)
        self.checkVersion("4.13.2")
        self._interp = ParserATNSimulator(self, self.atn, self.decisionsToDFA, self.sharedContextCache)
        self._predicates = None




    class TuneContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._line = None # LineContext
            self.lines = list() # of LineContexts

        def EOF(self):
            return self.getToken(AbcParser.EOF, 0)

        def line(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AbcParser.LineContext)
            else:
                return self.getTypedRuleContext(AbcParser.LineContext,i)


        def getRuleIndex(self):
            return AbcParser.RULE_tune

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitTune" ):
                return visitor.visitTune(self)
            else:
                return visitor.visitChildren(self)




    def tune(self):

        localctx = AbcParser.TuneContext(self, self._ctx, self.state)
        self.enterRule(localctx, 0, self.RULE_tune)
        self._la = 0 # Token type
        try:
            self.enterOuterAlt(localctx, 1)
            self.state = 13
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 54) != 0):
                self.state = 10
                localctx._line = self.line()
                localctx.lines.append(localctx._line)
                self.state = 15
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 16
            self.match(AbcParser.EOF)
        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class LineContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser


        def getRuleIndex(self):
            return AbcParser.RULE_line

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class FieldContext(LineContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.LineContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def FIELD(self):
            return self.getToken(AbcParser.FIELD, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitField" ):
                return visitor.visitField(self)
            else:
                return visitor.visitChildren(self)


    class MusicContext(LineContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.LineContext
            super().__init__(parser)
            self._element = None # ElementContext
            self.elements = list() # of ElementContexts
            self.copyFrom(ctx)

        def NEWLINE(self):
            return self.getToken(AbcParser.NEWLINE, 0)
        def element(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AbcParser.ElementContext)
            else:
                return self.getTypedRuleContext(AbcParser.ElementContext,i)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitMusic" ):
                return visitor.visitMusic(self)
            else:
                return visitor.visitChildren(self)


    class BlockContext(LineContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.LineContext
            super().__init__(parser)
            self._BLOCK_LINE = None # Token
            self.lines = list() # of Tokens
            self.end = None # Token
            self.copyFrom(ctx)

        def BEGIN_BLOCK(self):
            return self.getToken(AbcParser.BEGIN_BLOCK, 0)
        def BLOCK_LINE(self, i:int=None):
            if i is None:
                return self.getTokens(AbcParser.BLOCK_LINE)
            else:
                return self.getToken(AbcParser.BLOCK_LINE, i)
        def END_BLOCK(self):
            return self.getToken(AbcParser.END_BLOCK, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitBlock" ):
                return visitor.visitBlock(self)
            else:
                return visitor.visitChildren(self)


    class DirectiveContext(LineContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.LineContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def DIRECTIVE(self):
            return self.getToken(AbcParser.DIRECTIVE, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitDirective" ):
                return visitor.visitDirective(self)
            else:
                return visitor.visitChildren(self)



    def line(self):

        localctx = AbcParser.LineContext(self, self._ctx, self.state)
        self.enterRule(localctx, 2, self.RULE_line)
        self._la = 0 # Token type
        try:
            self.state = 37
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [4]:
                localctx = AbcParser.FieldContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 18
                self.match(AbcParser.FIELD)
                pass
            elif token in [2]:
                localctx = AbcParser.DirectiveContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 19
                self.match(AbcParser.DIRECTIVE)
                pass
            elif token in [1]:
                localctx = AbcParser.BlockContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 20
                self.match(AbcParser.BEGIN_BLOCK)
                self.state = 24
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while _la==35:
                    self.state = 21
                    localctx._BLOCK_LINE = self.match(AbcParser.BLOCK_LINE)
                    localctx.lines.append(localctx._BLOCK_LINE)
                    self.state = 26
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 28
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==34:
                    self.state = 27
                    localctx.end = self.match(AbcParser.END_BLOCK)


                pass
            elif token in [5]:
                localctx = AbcParser.MusicContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 30
                self.match(AbcParser.NEWLINE)
                self.state = 34
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 9658432448) != 0):
                    self.state = 31
                    localctx._element = self.element()
                    localctx.elements.append(localctx._element)
                    self.state = 36
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            else:
                raise NoViableAltException(self)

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


        def getRuleIndex(self):
            return AbcParser.RULE_element

     
        def copyFrom(self, ctx:ParserRuleContext):
            super().copyFrom(ctx)



    class LineBreakContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def LINE_BREAK(self):
            return self.getToken(AbcParser.LINE_BREAK, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitLineBreak" ):
                return visitor.visitLineBreak(self)
            else:
                return visitor.visitChildren(self)


    class StrayContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def STRAY(self):
            return self.getToken(AbcParser.STRAY, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitStray" ):
                return visitor.visitStray(self)
            else:
                return visitor.visitChildren(self)


    class ContinuationContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def CONTINUATION(self):
            return self.getToken(AbcParser.CONTINUATION, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitContinuation" ):
                return visitor.visitContinuation(self)
            else:
                return visitor.visitChildren(self)


    class GracesContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self._grace = None # GraceContext
            self.graces = list() # of GraceContexts
            self.copyFrom(ctx)

        def GRACE_OPEN(self):
            return self.getToken(AbcParser.GRACE_OPEN, 0)
        def GRACE_CLOSE(self):
            return self.getToken(AbcParser.GRACE_CLOSE, 0)
        def grace(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AbcParser.GraceContext)
            else:
                return self.getTypedRuleContext(AbcParser.GraceContext,i)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitGraces" ):
                return visitor.visitGraces(self)
            else:
                return visitor.visitChildren(self)


    class MarkContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def SLUR_OPEN(self):
            return self.getToken(AbcParser.SLUR_OPEN, 0)
        def SLUR_CLOSE(self):
            return self.getToken(AbcParser.SLUR_CLOSE, 0)
        def DECORATION(self):
            return self.getToken(AbcParser.DECORATION, 0)
        def SYMBOL(self):
            return self.getToken(AbcParser.SYMBOL, 0)
        def QUOTED(self):
            return self.getToken(AbcParser.QUOTED, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitMark" ):
                return visitor.visitMark(self)
            else:
                return visitor.visitChildren(self)


    class BarRestContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.length = None # Token
            self.copyFrom(ctx)

        def BAR_REST(self):
            return self.getToken(AbcParser.BAR_REST, 0)
        def LENGTH(self):
            return self.getToken(AbcParser.LENGTH, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitBarRest" ):
                return visitor.visitBarRest(self)
            else:
                return visitor.visitChildren(self)


    class BrokenContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def BROKEN(self):
            return self.getToken(AbcParser.BROKEN, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitBroken" ):
                return visitor.visitBroken(self)
            else:
                return visitor.visitChildren(self)


    class TupletContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def TUPLET(self):
            return self.getToken(AbcParser.TUPLET, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitTuplet" ):
                return visitor.visitTuplet(self)
            else:
                return visitor.visitChildren(self)


    class TieContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def TIE(self):
            return self.getToken(AbcParser.TIE, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitTie" ):
                return visitor.visitTie(self)
            else:
                return visitor.visitChildren(self)


    class BarContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def BAR(self):
            return self.getToken(AbcParser.BAR, 0)
        def ENDING(self):
            return self.getToken(AbcParser.ENDING, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitBar" ):
                return visitor.visitBar(self)
            else:
                return visitor.visitChildren(self)


    class InlineFieldContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def INLINE_FIELD(self):
            return self.getToken(AbcParser.INLINE_FIELD, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitInlineField" ):
                return visitor.visitInlineField(self)
            else:
                return visitor.visitChildren(self)


    class SingleContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.length = None # Token
            self.copyFrom(ctx)

        def PITCH(self):
            return self.getToken(AbcParser.PITCH, 0)
        def REST(self):
            return self.getToken(AbcParser.REST, 0)
        def LENGTH(self):
            return self.getToken(AbcParser.LENGTH, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitSingle" ):
                return visitor.visitSingle(self)
            else:
                return visitor.visitChildren(self)


    class OverlayContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self.copyFrom(ctx)

        def OVERLAY(self):
            return self.getToken(AbcParser.OVERLAY, 0)
        def OVERLAY_OPEN(self):
            return self.getToken(AbcParser.OVERLAY_OPEN, 0)
        def OVERLAY_CLOSE(self):
            return self.getToken(AbcParser.OVERLAY_CLOSE, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitOverlay" ):
                return visitor.visitOverlay(self)
            else:
                return visitor.visitChildren(self)


    class ChordContext(ElementContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.ElementContext
            super().__init__(parser)
            self._member = None # MemberContext
            self.members = list() # of MemberContexts
            self.length = None # Token
            self.copyFrom(ctx)

        def CHORD_OPEN(self):
            return self.getToken(AbcParser.CHORD_OPEN, 0)
        def CHORD_CLOSE(self):
            return self.getToken(AbcParser.CHORD_CLOSE, 0)
        def member(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AbcParser.MemberContext)
            else:
                return self.getTypedRuleContext(AbcParser.MemberContext,i)

        def LENGTH(self):
            return self.getToken(AbcParser.LENGTH, 0)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitChord" ):
                return visitor.visitChord(self)
            else:
                return visitor.visitChildren(self)



    def element(self):

        localctx = AbcParser.ElementContext(self, self._ctx, self.state)
        self.enterRule(localctx, 4, self.RULE_element)
        self._la = 0 # Token type
        try:
            self.state = 75
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 8]:
                localctx = AbcParser.SingleContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 39
                _la = self._input.LA(1)
                if not(_la==7 or _la==8):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 41
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 40
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [14, 15]:
                localctx = AbcParser.BarContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 43
                _la = self._input.LA(1)
                if not(_la==14 or _la==15):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [23, 24, 25, 26, 27]:
                localctx = AbcParser.MarkContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 44
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 260046848) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [11]:
                localctx = AbcParser.BrokenContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 45
                self.match(AbcParser.BROKEN)
                pass
            elif token in [12]:
                localctx = AbcParser.TieContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 46
                self.match(AbcParser.TIE)
                pass
            elif token in [13]:
                localctx = AbcParser.TupletContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 47
                self.match(AbcParser.TUPLET)
                pass
            elif token in [19]:
                localctx = AbcParser.ChordContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 48
                self.match(AbcParser.CHORD_OPEN)
                self.state = 50 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 49
                    localctx._member = self.member()
                    localctx.members.append(localctx._member)
                    self.state = 52 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 8849987968) != 0)):
                        break

                self.state = 54
                self.match(AbcParser.CHORD_CLOSE)
                self.state = 56
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 55
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [21]:
                localctx = AbcParser.GracesContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 58
                self.match(AbcParser.GRACE_OPEN)
                self.state = 62
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 8850520448) != 0):
                    self.state = 59
                    localctx._grace = self.grace()
                    localctx.graces.append(localctx._grace)
                    self.state = 64
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 65
                self.match(AbcParser.GRACE_CLOSE)
                pass
            elif token in [9]:
                localctx = AbcParser.BarRestContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 66
                self.match(AbcParser.BAR_REST)
                self.state = 68
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 67
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [6]:
                localctx = AbcParser.InlineFieldContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 70
                self.match(AbcParser.INLINE_FIELD)
                pass
            elif token in [16, 17, 18]:
                localctx = AbcParser.OverlayContext(self, localctx)
                self.enterOuterAlt(localctx, 11)
                self.state = 71
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 458752) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [28]:
                localctx = AbcParser.LineBreakContext(self, localctx)
                self.enterOuterAlt(localctx, 12)
                self.state = 72
                self.match(AbcParser.LINE_BREAK)
                pass
            elif token in [29]:
                localctx = AbcParser.ContinuationContext(self, localctx)
                self.enterOuterAlt(localctx, 13)
                self.state = 73
                self.match(AbcParser.CONTINUATION)
                pass
            elif token in [33]:
                localctx = AbcParser.StrayContext(self, localctx)
                self.enterOuterAlt(localctx, 14)
                self.state = 74
                self.match(AbcParser.STRAY)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class GraceContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self._member = None # MemberContext
            self.members = list() # of MemberContexts
            self.length = None # Token

        def member(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AbcParser.MemberContext)
            else:
                return self.getTypedRuleContext(AbcParser.MemberContext,i)


        def TUPLET(self):
            return self.getToken(AbcParser.TUPLET, 0)

        def CHORD_OPEN(self):
            return self.getToken(AbcParser.CHORD_OPEN, 0)

        def CHORD_CLOSE(self):
            return self.getToken(AbcParser.CHORD_CLOSE, 0)

        def LENGTH(self):
            return self.getToken(AbcParser.LENGTH, 0)

        def getRuleIndex(self):
            return AbcParser.RULE_grace

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitGrace" ):
                return visitor.visitGrace(self)
            else:
                return visitor.visitChildren(self)




    def grace(self):

        localctx = AbcParser.GraceContext(self, self._ctx, self.state)
        self.enterRule(localctx, 6, self.RULE_grace)
        self._la = 0 # Token type
        try:
            self.state = 89
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 8, 11, 12, 23, 24, 25, 26, 27, 33]:
                self.enterOuterAlt(localctx, 1)
                self.state = 77
                localctx._member = self.member()
                localctx.members.append(localctx._member)
                pass
            elif token in [13]:
                self.enterOuterAlt(localctx, 2)
                self.state = 78
                self.match(AbcParser.TUPLET)
                pass
            elif token in [19]:
                self.enterOuterAlt(localctx, 3)
                self.state = 79
                self.match(AbcParser.CHORD_OPEN)
                self.state = 81 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 80
                    localctx._member = self.member()
                    localctx.members.append(localctx._member)
                    self.state = 83 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 8849987968) != 0)):
                        break

                self.state = 85
                self.match(AbcParser.CHORD_CLOSE)
                self.state = 87
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 86
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx


    class MemberContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.length = None # Token

        def PITCH(self):
            return self.getToken(AbcParser.PITCH, 0)

        def REST(self):
            return self.getToken(AbcParser.REST, 0)

        def LENGTH(self):
            return self.getToken(AbcParser.LENGTH, 0)

        def TIE(self):
            return self.getToken(AbcParser.TIE, 0)

        def BROKEN(self):
            return self.getToken(AbcParser.BROKEN, 0)

        def SLUR_OPEN(self):
            return self.getToken(AbcParser.SLUR_OPEN, 0)

        def SLUR_CLOSE(self):
            return self.getToken(AbcParser.SLUR_CLOSE, 0)

        def DECORATION(self):
            return self.getToken(AbcParser.DECORATION, 0)

        def SYMBOL(self):
            return self.getToken(AbcParser.SYMBOL, 0)

        def QUOTED(self):
            return self.getToken(AbcParser.QUOTED, 0)

        def STRAY(self):
            return self.getToken(AbcParser.STRAY, 0)

        def getRuleIndex(self):
            return AbcParser.RULE_member

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitMember" ):
                return visitor.visitMember(self)
            else:
                return visitor.visitChildren(self)




    def member(self):

        localctx = AbcParser.MemberContext(self, self._ctx, self.state)
        self.enterRule(localctx, 8, self.RULE_member)
        self._la = 0 # Token type
        try:
            self.state = 103
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [7, 8]:
                self.enterOuterAlt(localctx, 1)
                self.state = 91
                _la = self._input.LA(1)
                if not(_la==7 or _la==8):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 93
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==10:
                    self.state = 92
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [12]:
                self.enterOuterAlt(localctx, 2)
                self.state = 95
                self.match(AbcParser.TIE)
                pass
            elif token in [11]:
                self.enterOuterAlt(localctx, 3)
                self.state = 96
                self.match(AbcParser.BROKEN)
                pass
            elif token in [23]:
                self.enterOuterAlt(localctx, 4)
                self.state = 97
                self.match(AbcParser.SLUR_OPEN)
                pass
            elif token in [24]:
                self.enterOuterAlt(localctx, 5)
                self.state = 98
                self.match(AbcParser.SLUR_CLOSE)
                pass
            elif token in [25]:
                self.enterOuterAlt(localctx, 6)
                self.state = 99
                self.match(AbcParser.DECORATION)
                pass
            elif token in [26]:
                self.enterOuterAlt(localctx, 7)
                self.state = 100
                self.match(AbcParser.SYMBOL)
                pass
            elif token in [27]:
                self.enterOuterAlt(localctx, 8)
                self.state = 101
                self.match(AbcParser.QUOTED)
                pass
            elif token in [33]:
                self.enterOuterAlt(localctx, 9)
                self.state = 102
                self.match(AbcParser.STRAY)
                pass
            else:
                raise NoViableAltException(self)

        except RecognitionException as re:
            localctx.exception = re
            self._errHandler.reportError(self, re)
            self._errHandler.recover(self, re)
        finally:
            self.exitRule()
        return localctx





