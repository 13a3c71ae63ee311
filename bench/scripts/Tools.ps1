# Small tools for run-bench.ps1, whose parameters and variables all of these scripts share.

function Invoke-Program([string] $Program, [string[]] $Words) {
    & $Program @Words
    if ($LASTEXITCODE -ne 0) { throw "$Program $Words ended with exit code $LASTEXITCODE" }
}

function Invoke-Dotnet([string[]] $Words) { Invoke-Program 'dotnet' $Words }

function Invoke-Tool([string[]] $Words) { if ($Native) { Invoke-Program $antmst $Words } else { Invoke-Dotnet (@($antmst) + $Words) } }

function Invoke-Antmst([string[]] $Words) { Invoke-Tool ($Words + $lookup) }

function Publish-Native {
    Invoke-Dotnet @('publish', (Join-Path $root 'src/AntMstVrp.Cli'), '-p:PublishProfile=Native', '--verbosity', 'quiet', '--nologo') | Out-Host
    Join-Path $root 'artifacts/native' ($IsWindows ? 'antmst.exe' : 'antmst')
}

$built = @{}

# Builds a project, once, and gives the path of its program.
function Build-Project([string] $Project, [string] $Name) {
    if (-not $built.ContainsKey($Project)) {
        Invoke-Dotnet @('build', (Join-Path $root $Project), '--configuration', 'Release', '--verbosity', 'quiet', '--nologo') | Out-Host
        $built[$Project] = Join-Path $root "$Project/bin/Release/net10.0/$Name.dll"
    }
    $built[$Project]
}

function Select-Size($Full, $Small) { if ($Quick) { $Small } else { $Full } }

function New-Folder([string] $Path) { [IO.Directory]::CreateDirectory($Path).FullName }

# The full path of the folder that the user gave, or else of the usual one if it exists.
function Find-Folder([string] $Given, [string] $Usual) {
    if ($Given) { Convert-Path -LiteralPath $Given }
    elseif ($Usual -and (Test-Path -LiteralPath (Join-Path $root $Usual))) { Convert-Path -LiteralPath (Join-Path $root $Usual) }
}

function Get-Digest([string] $Text) {
    [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($Text)))
}

# Far faster than ConvertFrom-Json on long routes, and it keeps every number as it was written.
function Read-Json([string] $Text) { , [Text.Json.Nodes.JsonNode]::Parse($Text) }

function Format-Invariant([string] $Pattern, [object[]] $Values) { [string]::Format([cultureinfo]::InvariantCulture, $Pattern, $Values) }
