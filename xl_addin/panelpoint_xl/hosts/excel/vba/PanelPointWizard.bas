' Puts our functions and their help in the Function Wizard. Excel forgets them when it closes.
Option Explicit
Option Private Module

Private mDescribed As Boolean
Private mWork As PanelPointWork

' Once for each start of Excel, when the functions are first wanted.
Public Sub PanelPointDescribe()
    Dim book As Object, wasSaved As Boolean
    If mDescribed Then Exit Sub
    mDescribed = True
    On Error Resume Next ' help is not worth a dialog
    Set book = ActiveWorkbook
    wasSaved = book.Saved
    Set mWork = New PanelPointWork
    mWork.Begin "loading the functions' help"
    mWork.Quieten
    PanelPointDescribeAll
    If Not ThisWorkbook.IsAddin Then ThisWorkbook.IsAddin = True
    mWork.Finish
    ThisWorkbook.Saved = True
    If book.Saved <> wasSaved Then book.Saved = wasSaved
End Sub

' A function whose help is refused does not cost the others theirs.
Public Sub PanelPointDescribeOne(ByVal number As Long, ByVal total As Long, ByVal functionName As String, _
        ByVal group As String, ByVal help As String, arguments As Variant)
    On Error Resume Next
    mWork.Progress number, total
    If Described(functionName, group, help, arguments) Then Exit Sub
    If ThisWorkbook.IsAddin Then ' "Cannot edit a macro on a hidden workbook"
        ThisWorkbook.IsAddin = False
        Described functionName, group, help, arguments
    End If
End Sub

Private Function Described(ByVal functionName As String, ByVal group As String, ByVal help As String, arguments As Variant) As Boolean
    Dim macro As String
    On Error GoTo refused
    macro = "'" & ThisWorkbook.Name & "'!" & functionName
    If IsArray(arguments) Then
        Application.MacroOptions Macro:=macro, Description:=help, Category:=group, ArgumentDescriptions:=arguments
    Else
        Application.MacroOptions Macro:=macro, Description:=help, Category:=group
    End If
    Described = True
refused:
End Function
