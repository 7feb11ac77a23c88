' Binds a workbook's formulas to this add-in. Excel saves each call with the path that the add-in had on that
' machine, and a name written by another program stays unknown until its formula is entered again.
' A workbook that is bound has a link to this add-in, and is only read.
Option Explicit
Option Private Module

Private Const DOCTOR As String = "Run ""panelpoint doctor"" in a terminal. Then choose PanelPoint > Reconnect."

Private mDesktop As New PanelPointDesktop
Private mDynamic As Boolean ' this Excel has Formula2; Formula would turn a spilling formula into one that does not
Private mUsesUs As Boolean

' Says once what would otherwise show only as errors in the cells. With "afresh", every call is entered again.
Public Sub PanelPointBind(ByVal book As Object, ByVal afresh As Boolean)
    Dim work As New PanelPointWork, trouble As String
    On Error Resume Next ' whatever fails, Excel's settings must be put back
    If book.IsAddin Then Exit Sub
    If IsNamedCopy(book) Then Exit Sub
    work.Begin "binding " & book.Name
    trouble = Bound(book, afresh, work)
    work.Finish
    If Not Application.UserControl Then Exit Sub ' a program is driving a hidden Excel, and nobody could answer
    If mUsesUs Then PanelPointDescribe
    If Len(trouble) > 0 Then mDesktop.Tell trouble, vbExclamation
End Sub

Public Function PanelPointNoPython() As String
    PanelPointNoPython = PanelPointServer.Problem & vbLf & vbLf & DOCTOR
End Function

' Excel asks about a link that it cannot find before any add-in can repair it, unless the file says not to.
' So it says that while its only link is to us. With a link of the user's own, Excel must go on asking.
Public Sub PanelPointSpareThePrompt(ByVal book As Object)
    On Error GoTo finished
    If LinksTo(book, True).Count = 0 Then Exit Sub
    If LinksTo(book, False).Count = 0 Then
        If book.UpdateLinks <> xlUpdateLinksNever Then book.UpdateLinks = xlUpdateLinksNever
    ElseIf book.UpdateLinks = xlUpdateLinksNever Then
        book.UpdateLinks = xlUpdateLinksUserSetting
    End If
finished:
End Sub

' What to tell the user, or "". The workbook is left unsaved after a repair, so that Excel offers to keep it.
Private Function Bound(ByVal book As Object, ByVal afresh As Boolean, ByVal work As PanelPointWork) As String
    Dim found As Collection, entry As Variant, done As Long, refused As Long, wasSaved As Boolean, relinked As Boolean
    On Error GoTo failed
    mUsesUs = False
    mDynamic = HasFormula2()
    wasSaved = book.Saved
    afresh = afresh Or LinksTo(book, True).Count = 0
    Set found = Unbound(book, afresh)
    If Not mUsesUs Then Exit Function
    If Not PanelPointServer.Started() Then ' entering a formula now would put #NAME? in place of its value
        Bound = PanelPointNoPython()
        Exit Function
    End If
    relinked = Repointed(book, work)
    If relinked Then Set found = Unbound(book, afresh)
    If found.Count > 0 Then work.Quieten
    For Each entry In found
        done = done + 1
        work.Progress done, found.Count
        If Not Entered(entry(0), entry(1)) Then refused = refused + 1
    Next
    If relinked Or done > refused Then book.Saved = wasSaved And book.ReadOnly
    If refused > 0 Then
        Bound = refused & " PanelPoint formulas in " & book.Name & " could not be entered again. " & _
            "If they show #NAME?, unprotect their sheets and choose PanelPoint > Reconnect."
    End If
    Exit Function
failed:
    If mUsesUs Then Bound = book.Name & " could not be bound: " & Err.Description & ". Choose PanelPoint > Reconnect."
End Function

' A copy from "export --named" has the functions as names of its own.
Private Function IsNamedCopy(ByVal book As Object) As Boolean
    On Error Resume Next
    IsNamedCopy = Len(book.Names("{{NAMED_COPY}}").Name) > 0
End Function

' It is asked of the add-in's own sheet, which no protection hides.
Private Function HasFormula2() As Boolean
    Dim cell As Object
    On Error Resume Next
    Set cell = ThisWorkbook.Worksheets(1).Cells(1, 1)
    HasFormula2 = (VarType(cell.Formula2) <> vbObject)
End Function

' The workbook's links to any PanelPoint add-in or, if not "ours", its other links.
Private Function LinksTo(ByVal book As Object, ByVal ours As Boolean) As Collection
    Dim sources As Variant, source As Variant, found As New Collection
    sources = book.LinkSources(xlExcelLinks)
    If IsArray(sources) Then
        For Each source In sources
            If (UCase$(source) Like PANELPOINT_FILE) = ours Then found.Add source
        Next
    End If
    Set LinksTo = found
End Function

' This binds all the calls of a colleague's workbook in one step, with those in its conditional formats.
Private Function Repointed(ByVal book As Object, ByVal work As PanelPointWork) As Boolean
    Dim source As Variant
    On Error Resume Next ' where it is refused, the formulas keep their link and are entered one by one
    For Each source In LinksTo(book, True)
        If UCase$(source) <> UCase$(ThisWorkbook.FullName) And UCase$(source) <> UCase$(ThisWorkbook.Name) Then
            work.Quieten
            book.ChangeLink source, ThisWorkbook.FullName, xlLinkTypeExcelLinks
            Repointed = True
        End If
    Next
End Function

' Each cell and name that must be entered again, with its formula.
Private Function Unbound(ByVal book As Object, ByVal afresh As Boolean) As Collection
    Dim found As New Collection, sheet As Object, defined As Object
    On Error Resume Next ' a protected sheet may hide its formulas
    For Each sheet In book.Worksheets
        Gather sheet, afresh, found
    Next
    For Each defined In book.Names
        GatherName defined, afresh, found
    Next
    Set Unbound = found
End Function

' Formulas are read an area at a time, and only a cell that must be entered again is ever addressed.
Private Sub Gather(ByVal sheet As Object, ByVal afresh As Boolean, ByVal found As Collection)
    Dim candidates As Object, area As Object, formulas As Variant, values As Variant, r As Long, c As Long
    Set candidates = FormulaCells(sheet)
    If candidates Is Nothing Then Exit Sub
    For Each area In candidates.Areas
        If mDynamic Then formulas = area.Formula2 Else formulas = area.Formula
        values = area.Value2
        If IsArray(formulas) Then
            For r = 1 To UBound(formulas, 1)
                For c = 1 To UBound(formulas, 2)
                    Consider area, r, c, Replacement(formulas(r, c), afresh Or IsUnknown(values(r, c))), found
                Next
            Next
        Else
            Consider area, 1, 1, Replacement(formulas, afresh Or IsUnknown(values)), found
        End If
    Next
End Sub

Private Sub GatherName(ByVal defined As Object, ByVal afresh As Boolean, ByVal found As Collection)
    Dim formula As String
    formula = Replacement(defined.RefersTo, afresh)
    If Len(formula) > 0 Then found.Add Array(defined, formula)
End Sub

Private Function FormulaCells(ByVal sheet As Object) As Object
    On Error Resume Next ' SpecialCells fails where there are none, and on a protected sheet
    If sheet.ProtectContents Then
        Set FormulaCells = sheet.UsedRange
    Else
        Set FormulaCells = sheet.UsedRange.SpecialCells(xlCellTypeFormulas)
    End If
End Function

Private Function IsUnknown(value As Variant) As Boolean
    If IsError(value) Then IsUnknown = (CStr(value) = CStr(CVErr(xlErrName)))
End Function

' The formula to enter in place of this one, or "" if it makes no call of ours or has no need.
Private Function Replacement(text As Variant, ByVal always As Boolean) As String
    Dim formula As String
    If VarType(text) <> vbString Then Exit Function
    formula = PanelPointUnlinked(text)
    If Len(formula) = 0 Then Exit Function
    mUsesUs = True
    If always Or Len(formula) < Len(text) Then Replacement = formula
End Function

Private Sub Consider(ByVal area As Object, ByVal r As Long, ByVal c As Long, ByVal formula As String, ByVal found As Collection)
    Dim cell As Object
    If Len(formula) = 0 Then Exit Sub
    Set cell = area.Cells(r, c)
    If Not cell.HasFormula Then Exit Sub
    If cell.HasArray Then
        If cell.Address <> cell.CurrentArray.Cells(1, 1).Address Then Exit Sub
    End If
    found.Add Array(cell, formula)
End Sub

Private Function Entered(ByVal target As Object, ByVal formula As String) As Boolean
    On Error GoTo failed
    If TypeName(target) = "Name" Then
        target.RefersTo = formula
    ElseIf target.HasArray Then
        EnterArray target.CurrentArray
    ElseIf mDynamic Then
        target.Formula2 = formula
    Else
        target.Formula = formula
    End If
    Entered = True
failed:
End Function

' FormulaArray takes at most 255 characters. Replace has no such limit, and makes Excel read the formula afresh.
Private Sub EnterArray(ByVal block As Object)
    Dim formula As String, before As String
    formula = PanelPointUnlinked(block.Cells(1, 1).Formula)
    On Error Resume Next
    block.FormulaArray = formula
    If Err.Number = 0 Then Exit Sub
    On Error GoTo 0
    Do
        before = block.Cells(1, 1).Formula
        formula = PanelPointUnlinked(before)
        block.Replace Replace(PanelPointLastCall, "~", "~~") & "(", PanelPointLastName & "(", xlPart, xlByRows, True
        If block.Cells(1, 1).Formula = formula Then Exit Sub
    Loop While block.Cells(1, 1).Formula <> before
    Err.Raise 1004
End Sub
