' The Windows calls behind the ribbon. MsgBox would cut a trace at 1,024 characters and lose its symbols.
Option Explicit

Private Declare PtrSafe Function MessageBoxW Lib "user32" (ByVal owner As LongPtr, ByVal text As LongPtr, ByVal caption As LongPtr, ByVal style As Long) As Long
Private Declare PtrSafe Function ShellExecuteW Lib "shell32" (ByVal owner As LongPtr, ByVal verb As LongPtr, ByVal file As LongPtr, ByVal parameters As LongPtr, ByVal folder As LongPtr, ByVal show As Long) As LongPtr

Private Const SHOW_NORMAL As Long = 1
Private Const LAST_SHELL_ERROR As Long = 32

Public Sub Tell(ByVal text As String, ByVal style As Long)
    ButtonChosen text, style
End Sub

Public Function Agrees(ByVal question As String) As Boolean
    Agrees = (ButtonChosen(question, vbYesNo + vbQuestion) = vbYes)
End Function

Private Function ButtonChosen(ByVal text As String, ByVal style As Long) As Long
    Dim caption As String
    caption = "PanelPoint"
    ButtonChosen = MessageBoxW(Application.Hwnd, StrPtr(text), StrPtr(caption), style)
End Function

Public Sub Display(ByVal file As String)
    If ShellExecuteW(Application.Hwnd, 0, StrPtr(file), 0, 0, SHOW_NORMAL) <= LAST_SHELL_ERROR Then
        Tell "Windows has no program that opens " & file, vbExclamation
    End If
End Sub
