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
        4,1,39,82,2,0,7,0,2,1,7,1,2,2,7,2,2,3,7,3,1,0,5,0,10,8,0,10,0,12,
        0,13,9,0,1,0,1,0,1,1,1,1,3,1,19,8,1,1,1,1,1,1,1,5,1,24,8,1,10,1,
        12,1,27,9,1,1,1,1,1,5,1,31,8,1,10,1,12,1,34,9,1,3,1,36,8,1,1,2,1,
        2,3,2,40,8,2,1,2,1,2,3,2,44,8,2,1,2,1,2,4,2,48,8,2,11,2,12,2,49,
        1,2,1,2,3,2,54,8,2,1,2,1,2,5,2,58,8,2,10,2,12,2,61,9,2,1,2,1,2,1,
        2,1,2,1,2,1,2,1,2,1,2,1,2,1,2,3,2,73,8,2,1,3,1,3,3,3,77,8,3,1,3,
        3,3,80,8,3,1,3,0,0,4,0,2,4,6,0,5,1,0,34,38,1,0,8,9,1,0,15,16,1,0,
        22,26,3,0,12,13,22,26,31,31,103,0,11,1,0,0,0,2,35,1,0,0,0,4,72,1,
        0,0,0,6,79,1,0,0,0,8,10,3,2,1,0,9,8,1,0,0,0,10,13,1,0,0,0,11,9,1,
        0,0,0,11,12,1,0,0,0,12,14,1,0,0,0,13,11,1,0,0,0,14,15,5,0,0,1,15,
        1,1,0,0,0,16,18,5,5,0,0,17,19,5,32,0,0,18,17,1,0,0,0,18,19,1,0,0,
        0,19,36,1,0,0,0,20,36,5,2,0,0,21,25,5,4,0,0,22,24,7,0,0,0,23,22,
        1,0,0,0,24,27,1,0,0,0,25,23,1,0,0,0,25,26,1,0,0,0,26,36,1,0,0,0,
        27,25,1,0,0,0,28,32,5,6,0,0,29,31,3,4,2,0,30,29,1,0,0,0,31,34,1,
        0,0,0,32,30,1,0,0,0,32,33,1,0,0,0,33,36,1,0,0,0,34,32,1,0,0,0,35,
        16,1,0,0,0,35,20,1,0,0,0,35,21,1,0,0,0,35,28,1,0,0,0,36,3,1,0,0,
        0,37,39,7,1,0,0,38,40,5,11,0,0,39,38,1,0,0,0,39,40,1,0,0,0,40,73,
        1,0,0,0,41,43,5,10,0,0,42,44,5,11,0,0,43,42,1,0,0,0,43,44,1,0,0,
        0,44,73,1,0,0,0,45,47,5,18,0,0,46,48,3,6,3,0,47,46,1,0,0,0,48,49,
        1,0,0,0,49,47,1,0,0,0,49,50,1,0,0,0,50,51,1,0,0,0,51,53,5,19,0,0,
        52,54,5,11,0,0,53,52,1,0,0,0,53,54,1,0,0,0,54,73,1,0,0,0,55,59,5,
        20,0,0,56,58,3,6,3,0,57,56,1,0,0,0,58,61,1,0,0,0,59,57,1,0,0,0,59,
        60,1,0,0,0,60,62,1,0,0,0,61,59,1,0,0,0,62,73,5,21,0,0,63,73,7,2,
        0,0,64,73,5,7,0,0,65,73,5,14,0,0,66,73,5,12,0,0,67,73,5,13,0,0,68,
        73,5,17,0,0,69,73,7,3,0,0,70,73,5,27,0,0,71,73,5,31,0,0,72,37,1,
        0,0,0,72,41,1,0,0,0,72,45,1,0,0,0,72,55,1,0,0,0,72,63,1,0,0,0,72,
        64,1,0,0,0,72,65,1,0,0,0,72,66,1,0,0,0,72,67,1,0,0,0,72,68,1,0,0,
        0,72,69,1,0,0,0,72,70,1,0,0,0,72,71,1,0,0,0,73,5,1,0,0,0,74,76,7,
        1,0,0,75,77,5,11,0,0,76,75,1,0,0,0,76,77,1,0,0,0,77,80,1,0,0,0,78,
        80,7,4,0,0,79,74,1,0,0,0,79,78,1,0,0,0,80,7,1,0,0,0,13,11,18,25,
        32,35,39,43,49,53,59,72,76,79
    ]

class AbcParser ( Parser ):

    grammarFileName = "AbcParser.g4"

    atn = ATNDeserializer().deserialize(serializedATN())

    decisionsToDFA = [ DFA(ds, i) for i, ds in enumerate(atn.decisionToState) ]

    sharedContextCache = PredictionContextCache()

    literalNames = [ "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "'&'", "'['", "']'", "<INVALID>", "'}'", 
                     "'('", "')'", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'\\'", "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "<INVALID>", "<INVALID>", "<INVALID>", "<INVALID>", 
                     "'_'", "'*'", "'|'" ]

    symbolicNames = [ "<INVALID>", "TEXT_BLOCK", "DIRECTIVE", "COMMENT_LINE", 
                      "LYRICS_NAME", "FIELD_NAME", "NEWLINE", "INLINE_FIELD", 
                      "PITCH", "REST", "BAR_REST", "LENGTH", "BROKEN", "TIE", 
                      "TUPLET", "BAR", "ENDING", "OVERLAY", "CHORD_OPEN", 
                      "CHORD_CLOSE", "GRACE_OPEN", "GRACE_CLOSE", "SLUR_OPEN", 
                      "SLUR_CLOSE", "DECORATION", "SYMBOL", "QUOTED", "CONTINUATION", 
                      "SPACER", "COMMENT", "SPACE", "STRAY", "FIELD_VALUE", 
                      "LINE_END", "SYLLABLE", "HYPHEN", "HOLD", "SKIP_NOTE", 
                      "NEXT_BAR", "LYRICS_SPACE" ]

    RULE_tune = 0
    RULE_line = 1
    RULE_element = 2
    RULE_member = 3

    ruleNames =  [ "tune", "line", "element", "member" ]

    EOF = Token.EOF
    TEXT_BLOCK=1
    DIRECTIVE=2
    COMMENT_LINE=3
    LYRICS_NAME=4
    FIELD_NAME=5
    NEWLINE=6
    INLINE_FIELD=7
    PITCH=8
    REST=9
    BAR_REST=10
    LENGTH=11
    BROKEN=12
    TIE=13
    TUPLET=14
    BAR=15
    ENDING=16
    OVERLAY=17
    CHORD_OPEN=18
    CHORD_CLOSE=19
    GRACE_OPEN=20
    GRACE_CLOSE=21
    SLUR_OPEN=22
    SLUR_CLOSE=23
    DECORATION=24
    SYMBOL=25
    QUOTED=26
    CONTINUATION=27
    SPACER=28
    COMMENT=29
    SPACE=30
    STRAY=31
    FIELD_VALUE=32
    LINE_END=33
    SYLLABLE=34
    HYPHEN=35
    HOLD=36
    SKIP_NOTE=37
    NEXT_BAR=38
    LYRICS_SPACE=39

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
            self.state = 11
            self._errHandler.sync(self)
            _la = self._input.LA(1)
            while (((_la) & ~0x3f) == 0 and ((1 << _la) & 116) != 0):
                self.state = 8
                localctx._line = self.line()
                localctx.lines.append(localctx._line)
                self.state = 13
                self._errHandler.sync(self)
                _la = self._input.LA(1)

            self.state = 14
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
            self.name = None # Token
            self.value = None # Token
            self.copyFrom(ctx)

        def FIELD_NAME(self):
            return self.getToken(AbcParser.FIELD_NAME, 0)
        def FIELD_VALUE(self):
            return self.getToken(AbcParser.FIELD_VALUE, 0)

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


    class LyricsContext(LineContext):

        def __init__(self, parser, ctx:ParserRuleContext): # actually a AbcParser.LineContext
            super().__init__(parser)
            self._SYLLABLE = None # Token
            self.words = list() # of Tokens
            self._HYPHEN = None # Token
            self._HOLD = None # Token
            self._SKIP_NOTE = None # Token
            self._NEXT_BAR = None # Token
            self._tset64 = None # Token
            self.copyFrom(ctx)

        def LYRICS_NAME(self):
            return self.getToken(AbcParser.LYRICS_NAME, 0)
        def SYLLABLE(self, i:int=None):
            if i is None:
                return self.getTokens(AbcParser.SYLLABLE)
            else:
                return self.getToken(AbcParser.SYLLABLE, i)
        def HYPHEN(self, i:int=None):
            if i is None:
                return self.getTokens(AbcParser.HYPHEN)
            else:
                return self.getToken(AbcParser.HYPHEN, i)
        def HOLD(self, i:int=None):
            if i is None:
                return self.getTokens(AbcParser.HOLD)
            else:
                return self.getToken(AbcParser.HOLD, i)
        def SKIP_NOTE(self, i:int=None):
            if i is None:
                return self.getTokens(AbcParser.SKIP_NOTE)
            else:
                return self.getToken(AbcParser.SKIP_NOTE, i)
        def NEXT_BAR(self, i:int=None):
            if i is None:
                return self.getTokens(AbcParser.NEXT_BAR)
            else:
                return self.getToken(AbcParser.NEXT_BAR, i)

        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitLyrics" ):
                return visitor.visitLyrics(self)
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
            self.state = 35
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [5]:
                localctx = AbcParser.FieldContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 16
                localctx.name = self.match(AbcParser.FIELD_NAME)
                self.state = 18
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==32:
                    self.state = 17
                    localctx.value = self.match(AbcParser.FIELD_VALUE)


                pass
            elif token in [2]:
                localctx = AbcParser.DirectiveContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 20
                self.match(AbcParser.DIRECTIVE)
                pass
            elif token in [4]:
                localctx = AbcParser.LyricsContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 21
                self.match(AbcParser.LYRICS_NAME)
                self.state = 25
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 532575944704) != 0):
                    self.state = 22
                    localctx._tset64 = self._input.LT(1)
                    _la = self._input.LA(1)
                    if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 532575944704) != 0)):
                        localctx._tset64 = self._errHandler.recoverInline(self)
                    else:
                        self._errHandler.reportMatch(self)
                        self.consume()
                    localctx.words.append(localctx._tset64)
                    self.state = 27
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                pass
            elif token in [6]:
                localctx = AbcParser.MusicContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 28
                self.match(AbcParser.NEWLINE)
                self.state = 32
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2413295488) != 0):
                    self.state = 29
                    localctx._element = self.element()
                    localctx.elements.append(localctx._element)
                    self.state = 34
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
            self._member = None # MemberContext
            self.members = list() # of MemberContexts
            self.copyFrom(ctx)

        def GRACE_OPEN(self):
            return self.getToken(AbcParser.GRACE_OPEN, 0)
        def GRACE_CLOSE(self):
            return self.getToken(AbcParser.GRACE_CLOSE, 0)
        def member(self, i:int=None):
            if i is None:
                return self.getTypedRuleContexts(AbcParser.MemberContext)
            else:
                return self.getTypedRuleContext(AbcParser.MemberContext,i)


        def accept(self, visitor:ParseTreeVisitor):
            if hasattr( visitor, "visitGraces" ):
                return visitor.visitGraces(self)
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
            self.pitch = None # Token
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
            self.state = 72
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8, 9]:
                localctx = AbcParser.SingleContext(self, localctx)
                self.enterOuterAlt(localctx, 1)
                self.state = 37
                localctx.pitch = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==8 or _la==9):
                    localctx.pitch = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 39
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 38
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [10]:
                localctx = AbcParser.BarRestContext(self, localctx)
                self.enterOuterAlt(localctx, 2)
                self.state = 41
                self.match(AbcParser.BAR_REST)
                self.state = 43
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 42
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [18]:
                localctx = AbcParser.ChordContext(self, localctx)
                self.enterOuterAlt(localctx, 3)
                self.state = 45
                self.match(AbcParser.CHORD_OPEN)
                self.state = 47 
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while True:
                    self.state = 46
                    localctx._member = self.member()
                    localctx.members.append(localctx._member)
                    self.state = 49 
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)
                    if not ((((_la) & ~0x3f) == 0 and ((1 << _la) & 2277520128) != 0)):
                        break

                self.state = 51
                self.match(AbcParser.CHORD_CLOSE)
                self.state = 53
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 52
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [20]:
                localctx = AbcParser.GracesContext(self, localctx)
                self.enterOuterAlt(localctx, 4)
                self.state = 55
                self.match(AbcParser.GRACE_OPEN)
                self.state = 59
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                while (((_la) & ~0x3f) == 0 and ((1 << _la) & 2277520128) != 0):
                    self.state = 56
                    localctx._member = self.member()
                    localctx.members.append(localctx._member)
                    self.state = 61
                    self._errHandler.sync(self)
                    _la = self._input.LA(1)

                self.state = 62
                self.match(AbcParser.GRACE_CLOSE)
                pass
            elif token in [15, 16]:
                localctx = AbcParser.BarContext(self, localctx)
                self.enterOuterAlt(localctx, 5)
                self.state = 63
                _la = self._input.LA(1)
                if not(_la==15 or _la==16):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [7]:
                localctx = AbcParser.InlineFieldContext(self, localctx)
                self.enterOuterAlt(localctx, 6)
                self.state = 64
                self.match(AbcParser.INLINE_FIELD)
                pass
            elif token in [14]:
                localctx = AbcParser.TupletContext(self, localctx)
                self.enterOuterAlt(localctx, 7)
                self.state = 65
                self.match(AbcParser.TUPLET)
                pass
            elif token in [12]:
                localctx = AbcParser.BrokenContext(self, localctx)
                self.enterOuterAlt(localctx, 8)
                self.state = 66
                self.match(AbcParser.BROKEN)
                pass
            elif token in [13]:
                localctx = AbcParser.TieContext(self, localctx)
                self.enterOuterAlt(localctx, 9)
                self.state = 67
                self.match(AbcParser.TIE)
                pass
            elif token in [17]:
                localctx = AbcParser.OverlayContext(self, localctx)
                self.enterOuterAlt(localctx, 10)
                self.state = 68
                self.match(AbcParser.OVERLAY)
                pass
            elif token in [22, 23, 24, 25, 26]:
                localctx = AbcParser.MarkContext(self, localctx)
                self.enterOuterAlt(localctx, 11)
                self.state = 69
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 130023424) != 0)):
                    self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                pass
            elif token in [27]:
                localctx = AbcParser.ContinuationContext(self, localctx)
                self.enterOuterAlt(localctx, 12)
                self.state = 70
                self.match(AbcParser.CONTINUATION)
                pass
            elif token in [31]:
                localctx = AbcParser.StrayContext(self, localctx)
                self.enterOuterAlt(localctx, 13)
                self.state = 71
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


    class MemberContext(ParserRuleContext):
        __slots__ = 'parser'

        def __init__(self, parser, parent:ParserRuleContext=None, invokingState:int=-1):
            super().__init__(parent, invokingState)
            self.parser = parser
            self.pitch = None # Token
            self.length = None # Token
            self.sign = None # Token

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
        self.enterRule(localctx, 6, self.RULE_member)
        self._la = 0 # Token type
        try:
            self.state = 79
            self._errHandler.sync(self)
            token = self._input.LA(1)
            if token in [8, 9]:
                self.enterOuterAlt(localctx, 1)
                self.state = 74
                localctx.pitch = self._input.LT(1)
                _la = self._input.LA(1)
                if not(_la==8 or _la==9):
                    localctx.pitch = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
                self.state = 76
                self._errHandler.sync(self)
                _la = self._input.LA(1)
                if _la==11:
                    self.state = 75
                    localctx.length = self.match(AbcParser.LENGTH)


                pass
            elif token in [12, 13, 22, 23, 24, 25, 26, 31]:
                self.enterOuterAlt(localctx, 2)
                self.state = 78
                localctx.sign = self._input.LT(1)
                _la = self._input.LA(1)
                if not((((_la) & ~0x3f) == 0 and ((1 << _la) & 2277519360) != 0)):
                    localctx.sign = self._errHandler.recoverInline(self)
                else:
                    self._errHandler.reportMatch(self)
                    self.consume()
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





