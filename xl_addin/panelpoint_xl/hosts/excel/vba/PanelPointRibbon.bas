' The ribbon's buttons. The work is done by panelpoint_xl/cli/ribbon.py.
Option Explicit
Option Private Module

Private Const WORKBOOK_FILES As String = "Excel Workbook (*.xlsx), *.xlsx"

Private mDesktop As New PanelPointDesktop

' The button's tag is the kind of workbook, and then "blank" or "filled".
Public Sub PanelPointNew(control As Object)
    Dim choice As Variant, path As String, text As String
    On Error GoTo failed
    choice = Split(control.Tag)
    If Not Chosen(choice(0) & ".xlsx", WORKBOOK_FILES, path) Then Exit Sub
    If Asked("writing the workbook", "new_workbook", Array(choice(0), path, choice(1) = "blank"), text) Then Workbooks.Open path
    Exit Sub
failed:
    mDesktop.Tell Err.Description, vbExclamation
End Sub

' The button's tag holds the options of "panelpoint new" that give the form of the truss.
Public Sub PanelPointNewBridge(control As Object)
    Dim questions As Variant, size(0 To 2) As String, i As Long, path As String, text As String
    On Error GoTo failed
    questions = Array("Number of panels", "Span between the bearings, ft", "Depth between the chords' centerlines at midspan, ft")
    For i = 0 To 2
        size(i) = InputBox(questions(i), "PanelPoint")
        If Len(size(i)) = 0 Then Exit Sub
    Next
    If Not Chosen("bridge.xlsx", WORKBOOK_FILES, path) Then Exit Sub
    If Not Asked("writing the workbook", "new_bridge", Array(control.Tag, path, size(0), size(1), size(2)), text) Then Exit Sub
    mDesktop.Tell text, vbInformation
    Workbooks.Open path
    Exit Sub
failed:
    mDesktop.Tell Err.Description, vbExclamation
End Sub

Public Sub PanelPointExplain(control As Object)
    Dim cell As Variant, copyPath As String, text As String
    On Error GoTo failed
    If Not HasWorkbook() Then Exit Sub
    cell = Array(ActiveSheet.Name, ActiveCell.Row, ActiveCell.Column, ActiveCell.Value2)
    If Not Copied(copyPath) Then Exit Sub
    If Asked("tracing the cell", "explain", Array(copyPath, cell(0), cell(1), cell(2), cell(3)), text) Then
        mDesktop.Tell text, vbInformation
    End If
    Exit Sub
failed:
    mDesktop.Tell "Select a cell on a worksheet. " & Err.Description, vbExclamation
End Sub

Public Sub PanelPointReport(control As Object)
    Dim copyPath As String, path As String, text As String
    On Error GoTo failed
    If Not HasWorkbook() Then Exit Sub
    If Not Chosen(Stem() & ".pdf", "PDF (*.pdf), *.pdf", path) Then Exit Sub
    If Not Asked("checking the name", "question_before_writing", Array(path), text) Then Exit Sub
    If Len(text) > 0 Then
        If Not mDesktop.Agrees(text) Then Exit Sub
    End If
    If Not Copied(copyPath) Then Exit Sub
    If Not Asked("writing the report", "report", Array(copyPath, path), text) Then Exit Sub
    If Len(text) > 0 Then mDesktop.Tell text, vbExclamation
    mDesktop.Display path
    Exit Sub
failed:
    mDesktop.Tell Err.Description, vbExclamation
End Sub

' The button's tag is "named" or "plain".
Public Sub PanelPointExport(control As Object)
    WriteAnother "exporting", "export_" & control.Tag, " exported", False
End Sub

Public Sub PanelPointUpgrade(control As Object)
    WriteAnother "upgrading", "upgrade", " upgraded", True
End Sub

Public Sub PanelPointPrintCopy(control As Object)
    WriteAnother "writing the copy", "print_copy", " to print", True
End Sub

Public Sub PanelPointInsert(control As Object)
    On Error GoTo failed
    If Not HasWorkbook() Then Exit Sub
    PanelPointDescribe
    Application.Dialogs(xlDialogFunctionWizard).Show
    Exit Sub
failed:
    mDesktop.Tell "Select a cell on a worksheet. " & Err.Description, vbExclamation
End Sub

Public Sub PanelPointReference(control As Object)
    Dim page As String
    If Asked("writing the reference", "reference", Array("PanelPoint functions.html"), page) Then mDesktop.Display page
End Sub

Public Sub PanelPointReconnect(control As Object)
    PanelPointServer.AllowRetry
    PanelPointAnswers.Forget
    PanelPointForgetDigest
    If HasWorkbook() Then PanelPointBind ActiveWorkbook, True
End Sub

' Makes a new workbook from the active one, which is not changed.
Private Sub WriteAnother(ByVal activity As String, ByVal action As String, ByVal suffix As String, ByVal thenOpen As Boolean)
    Dim copyPath As String, path As String, text As String
    On Error GoTo failed
    If Not HasWorkbook() Then Exit Sub
    If Not Chosen(Stem() & suffix & ".xlsx", WORKBOOK_FILES, path) Then Exit Sub
    If Not Copied(copyPath) Then Exit Sub
    If Not Asked(activity, action, Array(copyPath, path), text) Then Exit Sub
    mDesktop.Tell text, vbInformation
    If thenOpen Then Workbooks.Open path
    Exit Sub
failed:
    mDesktop.Tell Err.Description, vbExclamation
End Sub

Private Function HasWorkbook() As Boolean
    HasWorkbook = Not ActiveWorkbook Is Nothing
    If Not HasWorkbook Then mDesktop.Tell "Open a workbook and enable editing first.", vbExclamation
End Function

Private Function Stem() As String
    Stem = Split(ActiveWorkbook.Name, ".xls")(0)
End Function

' Asks where to write, until the answer is a place that Python can write to or the user cancels.
Private Function Chosen(ByVal suggested As String, ByVal kinds As String, path As String) As Boolean
    Dim typed As Variant
    Do
        typed = Application.GetSaveAsFilename(suggested, kinds)
        If VarType(typed) = vbBoolean Then Exit Function
        Chosen = Asked("checking the name", "destination", Array(typed), path)
        If Chosen Then Exit Function
    Loop While PanelPointServer.Started()
End Function

' Python reads a copy, which holds what has not been saved. It deletes the copy afterwards.
Private Function Copied(copyPath As String) As Boolean
    If Not Asked("copying the workbook", "copy_path", Array(ActiveWorkbook.Name), copyPath) Then Exit Function
    ActiveWorkbook.SaveCopyAs copyPath
    Copied = True
End Function

' Python replies with whether it succeeded, and a text. A failure is shown here.
Private Function Asked(ByVal activity As String, ByVal action As String, values As Variant, text As String) As Boolean
    Dim work As New PanelPointWork, reply As Variant
    work.Begin activity
    PanelPointServer.AllowRetry
    reply = PanelPointServer.Answer("panelpoint_xl.cli.ribbon", action, values)
    work.Finish
    If Not IsArray(reply) Then
        mDesktop.Tell PanelPointNoPython(), vbExclamation
        Exit Function
    End If
    text = reply(LBound(reply) + 1)
    Asked = reply(LBound(reply))
    If Not Asked Then mDesktop.Tell text, vbExclamation
End Function
