' The one Python process of this Excel, started by xlwings' DLL. Its command line was fixed by "panelpoint install":
' nothing is read from a workbook, a configuration file or the environment.
' This is a class because a cell can call any function in a standard module.
Option Explicit

#If Win64 Then
Private Const DLL_NAME As String = "{{DLL64}}"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "{{DLL64}}" (ByRef Result As Variant, Optional ByVal Config As String = "", Optional ByVal mode As Long = 1) As Long
#Else
Private Const DLL_NAME As String = "{{DLL32}}"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "{{DLL32}}" (ByRef Result As Variant, Optional ByVal Config As String = "", Optional ByVal mode As Long = 1) As Long
#End If
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr

Private Const QUIET_SECONDS As Long = 30

Private mServer As Object
Private mProblem As String
Private mFailed As Boolean
Private mFailedAt As Date

' Why Python did not start or a call failed, or "".
Public Property Get Problem() As String
    Problem = mProblem
End Property

' Starts Python if it is not running. For a while after a failure, calls fail at once, so that one recalculation
' does not try for every cell.
Public Function Started() As Boolean
    If mServer Is Nothing Then
        If Not mFailed Or Abs(DateDiff("s", mFailedAt, Now)) > QUIET_SECONDS Then
            Launch
            mFailed = mServer Is Nothing
            mFailedAt = Now
        End If
    End If
    Started = Not mServer Is Nothing
End Function

' Lets the next call try again at once.
Public Sub AllowRetry()
    mFailed = False
End Sub

' What a UDF gives. It is #VALUE! if this one call fails, and #NAME? if Python cannot be reached.
' A process that has died is started again, once.
Public Function Answer(ByVal moduleName As String, ByVal functionName As String, values As Variant) As Variant
    Dim attempt As Long, reply As Variant, reason As String
    Answer = CVErr(xlErrName)
    For attempt = 1 To 2
        If Not Started() Then Exit Function
        reason = Failure(moduleName, functionName, values, reply)
        If Len(reason) = 0 Then
            Answer = reply
            Exit Function
        End If
        mProblem = "The call to " & functionName & " failed. " & reason
        If Len(Failure("panelpoint_xl.udfs", "PP_REQUIRE", Array(True, "alive"), reply)) = 0 Then
            Answer = CVErr(xlErrValue)
            Exit Function
        End If
        Set mServer = Nothing
    Next
    mFailed = True
    mFailedAt = Now
End Function

' Why a call raised an error, or "" with its result in "reply".
Private Function Failure(ByVal moduleName As String, ByVal functionName As String, values As Variant, reply As Variant) As String
    On Error GoTo failed
    reply = mServer.CallUDF((moduleName), (functionName), (values)) ' by value, as xlwings' own wrappers pass them
    Exit Function
failed:
    Failure = Err.Description & " (" & Err.Number & ")"
End Function

Private Sub Launch()
    Dim server As Variant
    On Error GoTo failed
    If Not DllLoaded() Then
        mProblem = DLL_NAME & " is not beside Python."
    ElseIf XLPyDLLActivateAuto(server, CommandLine(), 1) <> 0 Then
        mProblem = "Python did not start. " & server
    Else
        Set mServer = server
        mProblem = ""
    End If
    Exit Sub
failed:
    mProblem = "Python did not start. " & Err.Description
End Sub

Private Function CommandLine() As String
    CommandLine = "{{COMMAND}}"
End Function

' Once the DLL is loaded by its full path, the declaration above finds it by name.
Private Function DllLoaded() As Boolean
    Dim folder As Variant, fileName As String
    For Each folder In Split("{{DLL_FOLDERS}}", "|")
        fileName = folder & "\" & DLL_NAME
        If LoadLibraryW(StrPtr(fileName)) <> 0 Then
            DllLoaded = True
            Exit Function
        End If
    Next
End Function
