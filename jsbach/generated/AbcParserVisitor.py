# Generated from AbcParser.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .AbcParser import AbcParser
else:
    from AbcParser import AbcParser

# This class defines a complete generic visitor for a parse tree produced by AbcParser.

class AbcParserVisitor(ParseTreeVisitor):

    # Visit a parse tree produced by AbcParser#tune.
    def visitTune(self, ctx:AbcParser.TuneContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Field.
    def visitField(self, ctx:AbcParser.FieldContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Directive.
    def visitDirective(self, ctx:AbcParser.DirectiveContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Block.
    def visitBlock(self, ctx:AbcParser.BlockContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Music.
    def visitMusic(self, ctx:AbcParser.MusicContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Single.
    def visitSingle(self, ctx:AbcParser.SingleContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Bar.
    def visitBar(self, ctx:AbcParser.BarContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Mark.
    def visitMark(self, ctx:AbcParser.MarkContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Broken.
    def visitBroken(self, ctx:AbcParser.BrokenContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Tie.
    def visitTie(self, ctx:AbcParser.TieContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Tuplet.
    def visitTuplet(self, ctx:AbcParser.TupletContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Chord.
    def visitChord(self, ctx:AbcParser.ChordContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Graces.
    def visitGraces(self, ctx:AbcParser.GracesContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#BarRest.
    def visitBarRest(self, ctx:AbcParser.BarRestContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#InlineField.
    def visitInlineField(self, ctx:AbcParser.InlineFieldContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Overlay.
    def visitOverlay(self, ctx:AbcParser.OverlayContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#LineBreak.
    def visitLineBreak(self, ctx:AbcParser.LineBreakContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Continuation.
    def visitContinuation(self, ctx:AbcParser.ContinuationContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#Stray.
    def visitStray(self, ctx:AbcParser.StrayContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#grace.
    def visitGrace(self, ctx:AbcParser.GraceContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by AbcParser#member.
    def visitMember(self, ctx:AbcParser.MemberContext):
        return self.visitChildren(ctx)



del AbcParser