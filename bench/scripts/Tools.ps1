# Small tools for run-bench.ps1, whose parameters and variables all of these scripts share.

function Invoke-Dotnet([string[]] $Words) {
    & dotnet @Words
    if ($LASTEXITCODE -ne 0) { throw "dotnet $Words ended with exit code $LASTEXITCODE" }
}

function Invoke-Antmst([string[]] $Words) { Invoke-Dotnet (@($antmst) + $Words + $lookup) }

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
