# Generated from JSBach.g4 by ANTLR 4.13.2
from antlr4 import *
if "." in __name__:
    from .JSBachParser import JSBachParser
else:
    from JSBachParser import JSBachParser

# This class defines a complete generic visitor for a parse tree produced by JSBachParser.

class JSBachVisitor(ParseTreeVisitor):

    # Visit a parse tree produced by JSBachParser#program.
    def visitProgram(self, ctx:JSBachParser.ProgramContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#looseStatements.
    def visitLooseStatements(self, ctx:JSBachParser.LooseStatementsContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#looseExpression.
    def visitLooseExpression(self, ctx:JSBachParser.LooseExpressionContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#use.
    def visitUse(self, ctx:JSBachParser.UseContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#procedure.
    def visitProcedure(self, ctx:JSBachParser.ProcedureContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#block.
    def visitBlock(self, ctx:JSBachParser.BlockContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Assign.
    def visitAssign(self, ctx:JSBachParser.AssignContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Replace.
    def visitReplace(self, ctx:JSBachParser.ReplaceContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Append.
    def visitAppend(self, ctx:JSBachParser.AppendContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Cut.
    def visitCut(self, ctx:JSBachParser.CutContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Read.
    def visitRead(self, ctx:JSBachParser.ReadContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Write.
    def visitWrite(self, ctx:JSBachParser.WriteContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Play.
    def visitPlay(self, ctx:JSBachParser.PlayContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Call.
    def visitCall(self, ctx:JSBachParser.CallContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Return.
    def visitReturn(self, ctx:JSBachParser.ReturnContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#If.
    def visitIf(self, ctx:JSBachParser.IfContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#While.
    def visitWhile(self, ctx:JSBachParser.WhileContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#For.
    def visitFor(self, ctx:JSBachParser.ForContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#branch.
    def visitBranch(self, ctx:JSBachParser.BranchContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#element.
    def visitElement(self, ctx:JSBachParser.ElementContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Plain.
    def visitPlain(self, ctx:JSBachParser.PlainContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Or.
    def visitOr(self, ctx:JSBachParser.OrContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Length.
    def visitLength(self, ctx:JSBachParser.LengthContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Comparison.
    def visitComparison(self, ctx:JSBachParser.ComparisonContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#And.
    def visitAnd(self, ctx:JSBachParser.AndContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Timed.
    def visitTimed(self, ctx:JSBachParser.TimedContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Unary.
    def visitUnary(self, ctx:JSBachParser.UnaryContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Power.
    def visitPower(self, ctx:JSBachParser.PowerContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Arithmetic.
    def visitArithmetic(self, ctx:JSBachParser.ArithmeticContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Group.
    def visitGroup(self, ctx:JSBachParser.GroupContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Variable.
    def visitVariable(self, ctx:JSBachParser.VariableContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Reference.
    def visitReference(self, ctx:JSBachParser.ReferenceContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Literal.
    def visitLiteral(self, ctx:JSBachParser.LiteralContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#List.
    def visitList(self, ctx:JSBachParser.ListContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Index.
    def visitIndex(self, ctx:JSBachParser.IndexContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#Result.
    def visitResult(self, ctx:JSBachParser.ResultContext):
        return self.visitChildren(ctx)


    # Visit a parse tree produced by JSBachParser#item.
    def visitItem(self, ctx:JSBachParser.ItemContext):
        return self.visitChildren(ctx)



del JSBachParser